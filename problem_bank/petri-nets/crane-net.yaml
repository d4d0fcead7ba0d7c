title: Cranes as a Petri net
tags: [petri-net, repair, availability]

parameters:
  n: {one_of: [2, 3]}
  m: {one_of: [1, 2]}
  crew: {one_of: [1, 2]}
require: [m < n]

symbols:
  lambda: {means: the failure rate of one crane, between: [2e-3, 8e-3]}
  mu: {means: the repair rate of one crew, between: [0.04, 0.12]}

statement: |
  A container quay has {{ n | counted("identical crane") }}, and can serve ships while **at least
  {{ m | words }}** of them {{ "works" if m == 1 else "work" }}. Each working crane fails at the constant rate
  $\lambda$, independently of any other, and also while the quay cannot serve ships.
  {% if crew == 1 -%}
  One crew repairs the failed cranes one at a time, at the constant rate $\mu$.
  {%- else -%}
  There are two crews. Each repairs one failed crane at a time, at the constant rate $\mu$, and they never
  work on the same one.
  {%- endif %}
  A repaired crane goes back to work at once. All cranes work at $t = 0$.

model:
  kind: petri-net
  places:
    up: {start: n, means: Working cranes}
    down: {start: 0, means: Failed cranes}
  transitions:
    fail: {in: [up], out: [down], rate: up*lambda}
    repair: {in: [down], out: [up], rate: "{{ 'mu' if crew == 1 else 'min(down, 2)*mu' }}"}
  working: up >= m

parts:
  - ask: >-
      Draw a stochastic Petri net of the quay with one token for each crane, in its initial marking. Give the
      rate of each transition, which may depend on the marking.
    draw: net
    points: 2
  - ask: Draw its reachability graph, with the rates.
    draw: reachability-graph
    points: 1
  - ask: Derive the steady-state probability that the quay can serve ships.
    measure: steady-availability
    points: 2
  - ask: Work out that probability for the given rates.
    measure: steady-availability
    answer: number
    points: 1
