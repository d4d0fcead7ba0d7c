title: Fire pumps on a shared supply
tags: [fault-tree, repeated-event, cut-sets]

parameters:
  layout:
    one_of:
      - name: diesel
        text: >-
          There are three pumps, and one is enough. Pumps 1 and 2 are electric and need the grid. Pump 3 has
          a diesel engine and needs no power.
        water: {and: [{or: [pump1, grid]}, {or: [pump2, grid]}, pump3]}
      - name: two-needed
        text: >-
          There are three pumps, and two are needed. Pumps 1 and 2 are electric and need the grid. Pump 3 has
          a diesel engine and needs no power.
        water: {at_least: 2, of: [{or: [pump1, grid]}, {or: [pump2, grid]}, pump3]}
      - name: generator
        text: >-
          There are two electric pumps, and one is enough. Pump 1 needs the grid. Pump 2 runs on the grid or
          on an emergency generator, which fails with the probability $q_e$.
        water: {and: [{or: [pump1, grid]}, {or: [pump2, {and: [grid, generator]}]}]}
      - name: booster
        text: >-
          There are three pumps. Pump 1 is large enough alone, and so are pumps 2 and 3 together. Pumps 1 and
          2 are electric and need the grid. Pump 3 has a diesel engine and needs no power.
        water: {and: [{or: [pump1, grid]}, {or: [pump2, grid, pump3]}]}
  valves: {one_of: [1, 2]}

symbols:
  q_p: {means: the probability that one pump fails, between: [0.02, 0.08]}
  q_g: {means: the probability that the grid fails, between: [0.01, 0.05]}
  q_e: {means: the probability that the emergency generator fails, between: [0.03, 0.09]}
  q_v: {means: the probability that one valve fails to open, between: [0.001, 0.009]}

statement: |
  The sprinklers of a warehouse must get water when a fire breaks out. {{ layout.text }}
  {% if valves == 1 -%}
  The water then passes through one valve, which must open.
  {%- else -%}
  The water then passes through two valves side by side, of which one must open.
  {%- endif %}

  In a fire, each pump fails by a fault of its own with the probability $q_p$, the grid fails with the
  probability $q_g$, and a valve fails to open with the probability $q_v$. All basic events are independent.
  The fault tree has the top event “too little water”. Where a name occurs twice, it is the same event.
show: [fault-tree]

model:
  kind: fault-tree
  events:
    pump: {probability: q_p, copies: 3}
    grid: {probability: q_g}
    generator: {probability: q_e}
    valve: {probability: q_v, copies: valves}
  top:
    or: [layout.water, {and: [valve]}]

parts:
  - ask: List the minimal cut sets of the fault tree.
    measure: cut-sets
    points: 2
  - ask: Derive the exact probability of the top event.
    measure: unreliability
    points: 3
  - ask: Work out that probability for the given values.
    measure: unreliability
    answer: number
    points: 1
