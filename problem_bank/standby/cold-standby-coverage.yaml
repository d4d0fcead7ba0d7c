title: Cold standby with imperfect coverage
tags: [markov, standby, coverage, repair, availability, matrix]

parameters:
  uncovered: {one_of: [damage, manual]}
  outage: {one_of: [single, double, express]}

symbols:
  lambda: {means: the failure rate of the running module, between: [2e-4, 1e-3]}
  mu: {means: the repair rate of one module, between: [0.02, 0.1]}
  mu_e: {means: the rate of an express repair, between: [0.15, 0.5]}
  delta: {means: the rate at which the spare is started by hand, unit: rate, between: [0.5, 2]}
  c: {means: the coverage, between: [0.9, 0.99]}

statement: |
  A telephone exchange has two identical control modules. One runs, and fails at the constant rate
  $\lambda$. The other is a cold spare, which cannot fail while it waits. If the running module fails while
  a spare waits, the spare takes over at once with the probability $c$.
  {% if uncovered == "damage" -%}
  Otherwise the failure damages the spare as well: the exchange is down, and both modules need repair.
  {%- else -%}
  Otherwise the exchange is down until an operator has started the spare by hand, which happens at the
  constant rate $\delta$ and always succeeds. Until then nothing fails, and repair does not begin.
  {%- endif %}

  While one module runs, a failed module is repaired at the constant rate $\mu$, and then becomes the spare.
  While both modules are failed the exchange is down, and
  {% if outage == "single" -%}
  one of them is repaired at a time, also at the rate $\mu$.
  {%- elif outage == "double" -%}
  two people repair one module each, each of them at the rate $\mu$.
  {%- else -%}
  one of them gets an express repair, at the constant rate $\mu_e$, while the other waits.
  {%- endif %}
  The first module that is repaired then starts at once, and without fail.

model:
  kind: markov
  states:
    A: one module runs, and the spare waits
    B: one module runs, and the other is in repair
    C: both modules are failed
    D: {only_if: uncovered == manual, means: the spare waits to be started by hand}
  initial: A
  transitions:
    - {from: A, to: B, rate: c*lambda}
    - {only_if: uncovered == damage, from: A, to: C, rate: (1 - c)*lambda}
    - {only_if: uncovered == manual, from: A, to: D, rate: (1 - c)*lambda}
    - {only_if: uncovered == manual, from: D, to: B, rate: delta}
    - {from: B, to: A, rate: mu}
    - {from: B, to: C, rate: lambda}
    - {only_if: outage == single, from: C, to: B, rate: mu}
    - {only_if: outage == double, from: C, to: B, rate: 2*mu}
    - {only_if: outage == express, from: C, to: B, rate: mu_e}
  working: [A, B]

parts:
  - ask: Write down the generator matrix $Q$ of the Markov chain.
    measure: generator
    points: 2
  - ask: Derive the steady-state probability that one module runs while the other is in repair.
    measure: steady-probability(B)
    points: 2
  - ask: Derive the steady-state availability of the exchange.
    measure: steady-availability
    points: 1
  - ask: For how many hours of a year (8760 hours) is the exchange down, on average in the long run?
    formula: 8760*(1 - steady_availability)
    answer: number
    unit: duration
    points: 1
