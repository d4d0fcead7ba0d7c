title: A pool of hot and cold spares
tags: [markov, standby, laplace, mttf]

parameters:
  hot: {one_of: [1, 2]}
  cold: {one_of: [1, 2, 3]}

symbols:
  lambda: {means: the failure rate of one running computer, between: [1e-5, 4e-5]}
  t: {means: the length of the mission, one_of: [17520, 26280, 43800]}

statement: |
  A satellite is controlled by a pool of {{ (1 + hot + cold) | counted("identical computer") }}: one primary,
  {{ hot | counted("hot spare") }} and {{ cold | counted("cold spare") }}. The primary and
  {{ "the hot spare" if hot == 1 else "the hot spares" }} run and check each other. Each running computer
  fails at the constant rate $\lambda$, independently of the others. A cold spare is switched off, and cannot
  fail.

  When the primary fails, a hot spare takes its place. After any failure, a cold spare is switched on as a
  new hot spare if one is left. These changes are instant and never fail. The checks need
  {{ (1 + hot) | counted("running computer") }}, so the system shuts down for good when only
  {{ hot | counted("sound computer is", "sound computers are") }} left. All computers are sound at $t = 0$,
  and nothing is repaired.

model:
  kind: markov
  variables:
    good: {start: 1 + hot + cold, means: Sound computers}
  rules:
    - {when: good > hot, set: {good: good - 1}, rate: (1 + hot)*lambda}
  working: good > hot

parts:
  - ask: Set up the Markov chain of the system, and derive its reliability $R(t)$ from it.
    measure: reliability
    points: 4
  - ask: Derive the mean time until the system shuts down.
    measure: mttf
    points: 1
  - ask: How likely is it that the system lasts for the whole mission?
    measure: reliability
    answer: number
    points: 1
