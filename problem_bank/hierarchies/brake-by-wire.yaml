title: Brake-by-wire
tags: [hierarchy, fault-tree, markov, coverage, standby]

parameters:
  standby: {one_of: [hot, cold]}
  wheels:
    one_of:
      - name: any-three
        text: at least three of the four wheel units work
        lost: {at_least: 2, of: [FL, FR, RL, RR]}
      - name: each-axle
        text: at least one wheel unit works on each of the two axles
        lost: {or: [{and: [FL, FR]}, {and: [RL, RR]}]}
      - name: front-and-one
        text: both front wheel units and at least one rear wheel unit work
        lost: {or: [FL, FR, {and: [RL, RR]}]}
  buses: {one_of: [1, 2]}

symbols:
  lambda_c: {means: the failure rate of one running computer, between: [1e-5, 4e-5]}
  c: {means: the coverage of a failure of the active computer, between: [0.95, 0.99]}
  lambda_w: {means: the failure rate of one wheel unit, between: [3e-6, 1.5e-5]}
  lambda_b: {means: the failure rate of one bus, between: [5e-7, 3e-6]}
  t: {means: the operating time, one_of: [2000, 3000, 5000]}

statement: |
  The electric brake of a car works while all three of these subsystems work.

  - **The central unit** has an active computer and a spare. The active computer fails at the constant rate
    $\lambda_c$.
    {% if standby == "hot" -%}
    The spare runs too and fails at the same rate, which does not disturb the active computer.
    {%- else -%}
    The spare is switched off, and cannot fail while it waits.
    {%- endif %}
    When the active computer fails, a sound spare takes over at once with the probability $c$, and becomes the
    active computer. Otherwise, or if no sound spare is left, the central unit fails.
  - **The wheel subsystem** has a unit at each wheel: FL and FR at the front, RL and RR at the rear. Each
    fails at the constant rate $\lambda_w$. The subsystem works while {{ wheels.text }}.
  - **The network** is
    {% if buses == 1 -%}
    one bus, which fails at the constant rate $\lambda_b$.
    {%- else -%}
    two buses, of which one is enough. Both run, and each fails at the constant rate $\lambda_b$.
    {%- endif %}

  Failures are independent, everything works at $t = 0$, and nothing is repaired.

model:
  kind: fault-tree
  events:
    central:
      model: &central
        kind: markov
        states:
          A: the active computer and the spare are sound
          B: one computer is active, and no spare is left
          F: the central unit has failed
        initial: A
        transitions:
          - {from: A, to: B, rate: c*lambda_c}
          - {only_if: standby == hot, from: A, to: B, rate: lambda_c}
          - {from: A, to: F, rate: (1 - c)*lambda_c}
          - {from: B, to: F, rate: lambda_c}
        working: [A, B]
    FL: &wheel {rate: lambda_w}
    FR: *wheel
    RL: *wheel
    RR: *wheel
    bus: {rate: lambda_b, copies: buses}
  top:
    or: [central, wheels.lost, {and: [bus]}]

parts:
  - ask: Draw the fault tree for the top event “the brake has failed”, with the central unit as one basic event.
    draw: fault-tree
    points: 1
  - ask: Set up the Markov chain of the central unit, and derive its reliability from it.
    measure: reliability
    model: *central
    points: 2
  - ask: Derive the reliability of the wheel subsystem.
    measure: reliability
    model:
      kind: fault-tree
      events: {FL: *wheel, FR: *wheel, RL: *wheel, RR: *wheel}
      top: wheels.lost
    points: 2
  - ask: How likely is it that the brake fails within the given operating time?
    measure: unreliability
    answer: number
    points: 1
