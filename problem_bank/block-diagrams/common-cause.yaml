title: Pressure sensors with a common cause of failure
tags: [blocks, common-cause, beta-factor, m-of-n, mttf]

parameters:
  n: {between: [2, 5]}
  m: {between: [1, 4]}
require: [m < n, n - m <= 2, n < 5 or m == 4]

symbols:
  lambda: {means: the failure rate of one sensor from all causes, between: [4e-7, 1.2e-6]}
  beta: {means: the share of that rate that is due to the common cause, unit: probability, between: [0.02, 0.1]}
  t: {means: the time between two overhauls, one_of: [8760, 17520]}

statement: |
  The pressure in a chemical reactor is measured by {{ n | counted("identical sensor") }}. The measurement
  works while **at least {{ m | words }}** of them {{ "works" if m == 1 else "work" }}. Each sensor fails at
  the constant total rate $\lambda$.

  The sensors share one pipe to the reactor, which can clog. Use the beta-factor model: the share $\beta$ of
  a sensor's failure rate is due to this common cause, which is a single event that fails all working
  sensors at once. The rest of the rate is due to faults of that sensor alone. These faults are independent
  of each other and of the common cause. Everything works at $t = 0$, and nothing is repaired before the
  next overhaul.

model:
  kind: blocks
  components:
    sensor: {rate: (1 - beta)*lambda, copies: n}
    pipe: {rate: beta*lambda}
  structure:
    series: [{at_least: m, of: [sensor]}, pipe]

parts:
  - ask: Draw a block diagram of the measurement whose blocks fail independently.
    draw: blocks
    explain: >-
      The common cause fails the measurement by itself, so it is a block in series, with the rate
      $\beta\lambda$. That leaves each sensor with the independent rate $(1 - \beta)\lambda$.
    points: 1
  - ask: Derive the reliability $R(t)$ of the measurement.
    measure: reliability
    points: 3
  - ask: How likely is it that the measurement fails before the next overhaul?
    measure: unreliability
    answer: number
    points: 1
  - ask: How likely would that be if each sensor failed at the same total rate, but with no common cause?
    measure: unreliability
    answer: number
    model:
      kind: blocks
      components:
        sensor: {rate: lambda, copies: n}
      structure: {at_least: m, of: [sensor]}
    points: 1
