title: Generators with a mechanic each
tags: [blocks, repair, availability, m-of-n]

parameters:
  n: {one_of: [2, 3, 4]}
  m: {one_of: [1, 2, 3]}
  board: {one_of: [ideal, repairable]}
# Either a switchboard or a sum over several counts of generators, but not both.
require: [m < n, n < 4 or m == 3, m == 1 or board == ideal]

symbols:
  lambda: {means: the failure rate of one generator, between: [1e-3, 4e-3]}
  mu: {means: the repair rate of one generator, between: [0.02, 0.06]}
  lambda_s: {means: the failure rate of the switchboard, between: [2e-5, 9e-5]}
  mu_s: {means: the repair rate of the switchboard, between: [0.1, 0.25]}
  t: {means: the time since the start}

statement: |
  An island gets its power from {{ n | counted("identical diesel generator") }}, of which **at least
  {{ m | words }}** must work. Each generator fails at the constant rate $\lambda$, and has a mechanic of its
  own, who repairs it at the constant rate $\mu$.
  {% if board == "ideal" -%}
  The switchboard never fails.
  {%- else -%}
  All power passes through one switchboard. It fails at the constant rate $\lambda_s$, and an electrician
  repairs it at the constant rate $\mu_s$.
  {%- endif %}

  All failures and repairs are independent: a unit that works keeps running, and can fail, even while the
  island has no power. Repairs begin at once, and everything works at $t = 0$.

model:
  kind: blocks
  components:
    generator: {rate: lambda, repair: mu, copies: n}
    switchboard: {rate: lambda_s, repair: mu_s}
  structure:
    series:
      - {at_least: m, of: [generator]}
      - {only_if: board == repairable, series: [switchboard]}

parts:
  - ask: Derive the availability $A(t)$ of one generator.
    measure: availability
    model:
      kind: markov
      states: {up: the generator works, down: the generator is in repair}
      initial: up
      transitions:
        - {from: up, to: down, rate: lambda}
        - {from: down, to: up, rate: mu}
      working: [up]
    points: 2
  - ask: Derive the steady-state availability of the power supply.
    measure: steady-availability
    points: 3
  - ask: Work out the steady-state availability for the given rates.
    measure: steady-availability
    answer: number
    points: 1
