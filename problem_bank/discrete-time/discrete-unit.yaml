title: A radio link in discrete time
tags: [discrete-time, markov, repair, availability, matrix]

symbols:
  q_e: {means: the probability that the link breaks down in one step, between: [0.01, 0.06]}
  q_r: {means: the probability that the link is restored in one step, between: [0.15, 0.45]}
  k: {means: the number of steps, between: [4, 12]}

statement: |
  The radio link of a buoy is either up or down, and changes only from one time slot to the next. Each such
  change of slot is one step. A link that is up goes down in the next step with the probability $q_e$, and
  otherwise stays up. A link that is down comes up in the next step with the probability $q_r$, and otherwise
  stays down. Earlier steps have no influence. The link is up at step $k = 0$.

model:
  kind: discrete-markov
  states: {up: the link is up, down: the link is down}
  initial: up
  transitions:
    - {from: up, to: down, probability: q_e}
    - {from: down, to: up, probability: q_r}
  working: [up]

parts:
  - ask: Write down the matrix $P$ of the transition probabilities.
    measure: generator
    points: 1
  - ask: Derive the availability $A(k)$, the probability that the link is up after $k$ steps.
    measure: availability
    points: 2
  - ask: Derive the steady-state availability.
    measure: steady-availability
    points: 1
  - ask: Derive the probability that the link goes down at least once within the first $k$ steps.
    measure: unreliability
    points: 1
  - ask: How likely is it that the link is up after the given number of steps?
    measure: availability
    answer: number
    points: 1
