title: A duplex that reconfigures or reboots
tags: [markov, coverage, repair, availability]

parameters:
  reconfiguration: {one_of: [instant, down, up]}
  crew: {one_of: [1, 2]}

symbols:
  lambda: {means: the failure rate of one processor, between: [2e-4, 1e-3]}
  mu: {means: the repair rate of one processor, between: [0.05, 0.25]}
  delta: {means: the rate at which a reconfiguration ends, unit: rate, between: [60, 240]}
  beta: {means: the rate at which a reboot ends, unit: rate, between: [2, 10]}
  c: {means: the coverage, between: [0.9, 0.98]}

statement: |
  A payment server has two identical processors, which both run, and one is enough. Each fails at the
  constant rate $\lambda$, independently of the other. A failure that leaves one processor working is covered
  with the probability $c$, and the server then reconfigures.
  {% if reconfiguration == "instant" -%}
  That takes no time.
  {%- else -%}
  A reconfiguration ends at the constant rate $\delta$, and the server
  {{ "is down" if reconfiguration == "down" else "counts as working" }} while it lasts.
  {%- endif %}
  If the failure is not covered, the server is down for a reboot, which ends at the constant rate $\beta$.
  Either way, it then goes on with one processor. During a
  {{ "reboot" if reconfiguration == "instant" else "reconfiguration or a reboot" }} nothing fails and nothing
  is repaired.

  If the last processor fails, the server is down until one is repaired.
  {% if crew == 1 -%}
  One technician repairs one processor at a time, at the constant rate $\mu$.
  {%- else -%}
  Each processor has a technician of its own, who repairs it at the constant rate $\mu$.
  {%- endif %}
  A repaired processor goes into service at once, with no reconfiguration or reboot.

model:
  kind: markov
  states:
    2: both processors work
    RC: {only_if: reconfiguration != instant, means: the server reconfigures}
    RB: the server reboots
    1: one processor works
    0: both processors are failed
  initial: 2
  transitions:
    - {only_if: reconfiguration == instant, from: 2, to: 1, rate: 2*c*lambda}
    - {only_if: reconfiguration != instant, from: 2, to: RC, rate: 2*c*lambda}
    - {only_if: reconfiguration != instant, from: RC, to: 1, rate: delta}
    - {from: 2, to: RB, rate: 2*(1 - c)*lambda}
    - {from: RB, to: 1, rate: beta}
    - {from: 1, to: 2, rate: mu}
    - {from: 1, to: 0, rate: lambda}
    - {from: 0, to: 1, rate: crew*mu}
  working: state != RB and state != 0{{ " and state != RC" if reconfiguration == "down" else "" }}

parts:
  - ask: Draw the Markov chain of the server, and mark the states in which it is down.
    draw: chain
    points: 2
  - ask: Derive its steady-state availability.
    measure: steady-availability
    points: 3
  - ask: For how many hours of a year (8760 hours) is the server down, on average in the long run?
    formula: 8760*(1 - steady_availability)
    answer: number
    unit: duration
    points: 1
