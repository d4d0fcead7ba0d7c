title: A repairable machine
tags: [markov, repair, availability, maintainability, laplace, plot]

symbols:
  lambda: {means: the failure rate of the machine, between: [2e-3, 9e-3]}
  mu: {means: the repair rate, between: [0.04, 0.25]}
  t: {means: the time}

statement: |
  The bottling machine of a brewery runs day and night. While it works, it fails at the constant rate
  $\lambda$. A failure is noticed at once and the repair begins at once. The repair ends at the constant rate
  $\mu$, and leaves the machine as good as new. The machine works at $t = 0$.

model:
  kind: markov
  states: {up: the machine works, down: the machine is in repair}
  initial: up
  transitions:
    - {from: up, to: down, rate: lambda}
    - {from: down, to: up, rate: mu}
  working: [up]

parts:
  - ask: Give the reliability $R(t)$ of the machine.
    measure: reliability
    points: 0.5
  - ask: Derive its availability $A(t)$.
    measure: availability
    points: 2
  - ask: Sketch $A(t)$ for the given rates, with a scale on both axes.
    draw: plot
    measure: availability
    points: 1
  - ask: Work out the steady-state availability.
    measure: steady-availability
    answer: number
    points: 1
  - ask: Give the maintainability $M(t)$ of the machine.
    measure: maintainability
    points: 0.5
  - ask: Work out its mean time to repair.
    measure: mttr
    answer: number
    points: 0.5
  - ask: Work out its mean time between failures.
    measure: mtbf
    answer: number
    points: 0.5
