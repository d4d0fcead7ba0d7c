title: Compressors in cold standby
tags: [markov, standby, repair, availability]

parameters:
  needed: {one_of: [1, 2]}
  spares: {one_of: [1, 2]}
  crew: {one_of: [1, 2]}

symbols:
  lambda: {means: the failure rate of one running compressor, between: [5e-4, 2e-3]}
  mu: {means: the repair rate of one mechanic, between: [0.01, 0.04]}

statement: |
  A cold store needs {{ needed | counted("running compressor") }}, and has
  {{ spares | counted("more compressor") }} of the same type in cold standby. A running compressor fails at
  the constant rate $\lambda$, independently of any other, and one that stands still cannot fail. When a
  compressor fails, a spare takes over at once if there is one: the coverage is ideal. If there is none, the
  cooling is down{{ ", and the remaining compressor is stopped" if needed == 2 else "" }}.

  {% if crew == 1 -%}
  One mechanic repairs the failed compressors one at a time, at the constant rate $\mu$.
  {%- else -%}
  There are two mechanics. Each repairs one failed compressor at a time, at the constant rate $\mu$, and
  they never work on the same one.
  {%- endif %}
  A repaired compressor is as good as new. It restarts the cooling at once if that is down, and otherwise
  becomes a spare.

model:
  kind: markov
  variables:
    good: {start: needed + spares, means: Sound compressors}
  rules:
    - {when: good >= needed, set: {good: good - 1}, rate: needed*lambda}
    - {when: good < needed + spares, set: {good: good + 1}, rate: "min(needed + spares - good, crew)*mu"}
  working: good >= needed

parts:
  - ask: Draw the Markov chain of the cooling.
    draw: chain
    points: 2
  - ask: Derive its steady-state availability.
    measure: steady-availability
    points: 3
  - ask: Work out the steady-state availability for the given rates.
    measure: steady-availability
    answer: number
    points: 1
