title: Hot standby as a Markov chain
tags: [markov, standby, laplace, mttf]

parameters:
  n: {one_of: [2, 3, 4]}
  m: {one_of: [1, 2, 3]}
  supply: {one_of: [ideal, shared]}
# Two or three working states, so that the partial fractions stay short.
require: [m < n, n - m <= 2, n < 4 or m == 3]

symbols:
  lambda: {means: the failure rate of one transmitter, between: [2e-5, 8e-5]}
  lambda_s: {means: the failure rate of the power supply, between: [2e-6, 9e-6]}
  t: {means: the time in service}

statement: |
  An unattended radio beacon has {{ n | counted("identical transmitter") }} in hot standby: they
  run from the start. The beacon needs **at least {{ m | words }}** of them, and the change from a failed
  transmitter to a working one is instant and never fails. Each transmitter fails at the constant rate
  $\lambda$.
  {% if supply == "shared" -%}
  They share one power supply, which fails at the constant rate $\lambda_s$ and then stops the
  beacon.
  {%- else -%}
  The power supply never fails.
  {%- endif %}
  Failures are independent, everything works at $t = 0$, and nothing is repaired.

model:
  kind: markov
  states:
    4: {only_if: n == 4, means: four transmitters work}
    3: {only_if: n >= 3, means: three transmitters work}
    2: {only_if: m <= 2, means: two transmitters work}
    1: {only_if: m == 1, means: one transmitter works}
    F: the beacon has failed
  initial: n
  transitions:
    - {only_if: n == 4, from: 4, to: 3, rate: 4*lambda}
    - {only_if: n >= 3 and m < 3, from: 3, to: 2, rate: 3*lambda}
    - {only_if: m == 1, from: 2, to: 1, rate: 2*lambda}
    - {from: m, to: F, rate: m*lambda}
    - {only_if: supply == shared, from: n, to: F, rate: lambda_s}
    - {only_if: supply == shared and n - m == 2, from: 2, to: F, rate: lambda_s}
    - {only_if: supply == shared, from: m, to: F, rate: lambda_s}
  working: state != F

parts:
  - ask: Draw the Markov chain of the beacon, with one state for the failed beacon.
    draw: chain
    points: 1
  - ask: >-
      Use the Laplace transform to derive the probability that, at time $t$, the beacon works with exactly
      {{ m | counted("working transmitter") }}.
    measure: probability(m)
    points: 2
  - ask: Derive the reliability $R(t)$ from the chain, and check it against the block diagram of the beacon.
    measure: reliability
    compare_with:
      kind: blocks
      components:
        transmitter: {rate: lambda, copies: n}
        power: {rate: lambda_s}
      structure:
        series:
          - {at_least: m, of: [transmitter]}
          - {only_if: supply == shared, series: [power]}
    points: 2
  - ask: Derive the mean time to failure of the beacon.
    measure: mttf
    points: 1
