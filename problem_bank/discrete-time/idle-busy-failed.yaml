title: An idle, busy or failed computer
tags: [discrete-time, markov, repair, availability, mttf, matrix]

parameters:
  restart: {one_of: [idle, busy, either]}
  start: {one_of: [idle, busy]}

symbols:
  p_a: {means: the probability that an idle computer becomes busy, between: [0.2, 0.5]}
  p_c: {means: the probability that a busy computer becomes idle, between: [0.1, 0.4]}
  p_i: {means: the probability that an idle computer fails, between: [0.0002, 0.0009]}
  p_b: {means: the probability that a busy computer fails, between: [0.002, 0.008]}
  p_r: {means: the probability that a repair ends, between: [0.05, 0.25]}
  p_w: {means: the probability that a job waits when a repair ends, between: [0.5, 0.9]}

statement: |
  The computer of a laboratory is observed once an hour, and is then idle, busy or failed. From one
  observation to the next, which is one step, it changes its state at most once:

  - An idle computer becomes busy with the probability $p_a$, or fails with the probability $p_i$.
  - A busy computer becomes idle with the probability $p_c$, or fails with the probability $p_b$.
  - A failed computer is repaired with the probability $p_r$.
    {% if restart == "idle" -%}
    It is then idle.
    {%- elif restart == "busy" -%}
    It is then busy, since jobs have piled up.
    {%- else -%}
    Given that it is repaired, it is busy with the probability $p_w$, and idle otherwise.
    {%- endif %}

  In all other cases the state stays as it is, and earlier steps have no influence. The computer works while
  it is idle or busy. It is **{{ start }}** at step 0.

model:
  kind: discrete-markov
  states: {idle: the computer waits for a job, busy: the computer runs a job, failed: the computer is in repair}
  initial: start
  transitions:
    - {from: idle, to: busy, probability: p_a}
    - {from: idle, to: failed, probability: p_i}
    - {from: busy, to: idle, probability: p_c}
    - {from: busy, to: failed, probability: p_b}
    - {only_if: restart != either, from: failed, to: restart, probability: p_r}
    - {only_if: restart == either, from: failed, to: idle, probability: (1 - p_w)*p_r}
    - {only_if: restart == either, from: failed, to: busy, probability: p_w*p_r}
  working: [idle, busy]

parts:
  - ask: Write down the matrix $P$ of the transition probabilities.
    measure: generator
    points: 1
  - ask: Derive the steady-state availability of the computer.
    measure: steady-availability
    points: 2
  - ask: Derive the mean number of steps to the first failure, counting the step in which it fails.
    measure: mttf
    points: 2
  - ask: Work out that mean number of steps for the given values.
    measure: mttf
    answer: number
    points: 1
