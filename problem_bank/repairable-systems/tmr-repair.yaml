title: Majority voting with repair
tags: [markov, tmr, repair, availability]

parameters:
  n: {one_of: [3, 4, 5]}
  m: {value: floor(n/2) + 1}
  crew: {one_of: [1, 2, 3]}
  halts: {one_of: [false, true]}
# These keep the chain at four or five states, or at three that one repair person cannot shorten.
require:
  - n < 5 or halts
  - not halts or crew <= n - m + 1
  - halts or crew < n

symbols:
  lambda: {means: the failure rate of one module, between: [1e-3, 5e-3]}
  mu: {means: the repair rate of one repair person, between: [0.02, 0.08]}

statement: |
  The computer of a railway interlocking has {{ n | counted("identical module") }} and a voter that never
  fails. It works while a majority of **at least {{ m | words }}** modules work. Each running module fails
  at the constant rate $\lambda$, independently of the others, and every failure is found at once.
  {% if halts -%}
  While the computer is down its remaining modules are halted, and a halted module cannot fail.
  {%- else -%}
  The remaining modules keep running, and can fail, even while the computer is down.
  {%- endif %}

  {% if crew == 1 -%}
  One repair person mends the failed modules one at a time, at the constant rate $\mu$.
  {%- else -%}
  There are {{ crew | counted("repair person") }}. Each mends one failed module at a time, at the constant
  rate $\mu$, and no two of them work on the same module.
  {%- endif %}
  A repaired module is as good as new, and the computer resumes as soon as it has a majority.

model:
  kind: markov
  variables:
    up: {start: n, means: Working modules}
  rules:
    - {when: up >= m or (up > 0 and not halts), set: {up: up - 1}, rate: up*lambda}
    - {when: up < n, set: {up: up + 1}, rate: "min(n - up, crew)*mu"}
  working: up >= m

parts:
  - ask: Set up the Markov chain of the computer, and derive its steady-state availability from it.
    measure: steady-availability
    points: 4
  - ask: Work out the steady-state availability for the given rates.
    measure: steady-availability
    answer: number
    points: 1
