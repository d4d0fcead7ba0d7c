title: A warm spare with an imperfect switch
tags: [markov, standby, coverage, laplace, mttf]

parameters:
  switch: {one_of: [demand, ageing, both]}
  n: {one_of: [1, 2]}

symbols:
  lambda: {means: the failure rate of an amplifier in service, between: [2e-5, 6e-5]}
  lambda_w: {means: the failure rate of the spare while it waits, between: [3e-6, 9e-6]}
  lambda_s: {means: the rate at which the switch seizes, between: [1e-6, 5e-6]}
  c: {means: the probability that an attempt to switch over succeeds, between: [0.9, 0.99]}
  t: {means: the time in service, one_of: [8760, 17520, 26280]}

statement: |
  A television relay needs {{ n | counted("amplifier") }} in service, and has one more as a warm spare. An
  amplifier in service fails at the constant rate $\lambda$. The spare is kept heated, and fails at the lower
  constant rate $\lambda_w$ while it waits.

  When an amplifier in service fails, a switch tries once to put the spare in its place, which takes no time.
  {% if switch == "demand" -%}
  The attempt succeeds with the probability $c$, provided that the spare is sound.
  {%- else -%}
  The switch can seize while it waits, at the constant rate $\lambda_s$. A seized switch does not disturb an
  amplifier in service, but can no longer switch over. If the spare is sound and the switch has not seized,
  the attempt {{ "always succeeds" if switch == "ageing" else "succeeds with the probability $c$" }}.
  {%- endif %}
  The relay fails as soon as an amplifier in service fails and cannot be replaced. Failures are
  independent, everything works at $t = 0$, and nothing is repaired.

model:
  kind: markov
  states:
    A: the relay works, and the spare can be switched in
    B: the relay works, but no spare can be switched in any more
    F: the relay has failed
  initial: A
  transitions:
    - {from: A, to: B, rate: lambda_w}
    - {only_if: switch != demand, from: A, to: B, rate: lambda_s}
    - {only_if: switch == ageing, from: A, to: B, rate: n*lambda}
    - {only_if: switch != ageing, from: A, to: B, rate: c*n*lambda}
    - {only_if: switch != ageing, from: A, to: F, rate: (1 - c)*n*lambda}
    - {from: B, to: F, rate: n*lambda}
  working: [A, B]

parts:
  - ask: Set up the Markov chain of the relay, and derive its reliability $R(t)$ from it.
    measure: reliability
    explain: >-
      The reserve is gone once the spare has failed{{ "" if switch == "demand" else ", the switch has seized," }} or the
      spare has been switched in. All of these lead to the same state, so their rates add up.
    points: 3
  - ask: Derive the mean time to failure of the relay.
    measure: mttf
    points: 2
  - ask: How likely is it that the relay still works at the given time?
    measure: reliability
    answer: number
    points: 1
