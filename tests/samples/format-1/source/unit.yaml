title: Repairable unit
symbols:
  lambda: {means: the failure rate, value: 0.01}
  mu: {means: the repair rate, value: 0.09}
statement: A unit fails at the rate $\lambda$, and is repaired at the rate $\mu$.
model:
  kind: markov
  states: {up: it works, down: it is being repaired}
  initial: up
  transitions: [{from: up, to: down, rate: lambda}, {from: down, to: up, rate: mu}]
  working: [up]
parts:
  - {ask: Give Q., measure: generator}
  - {ask: Derive the steady-state availability., measure: steady-availability}
  - {ask: Work it out., measure: steady-availability, answer: number}
  - {ask: Give the yearly down time., formula: 8760*(1 - steady_availability), answer: number, unit: duration}
  - {ask: Draw the chain., draw: chain}
