title: Water mains with a cross connection
tags: [blocks, bridge, cut-sets]

parameters:
  old:
    one_of:
      - {name: none, mains: [], text: ""}
      - {name: cross, mains: [X], text: Main X is}
      - {name: inlet, mains: [A], text: Main A is}
      - {name: inlets, mains: [A, B], text: Mains A and B are}
      - {name: upper, mains: [A, C], text: Mains A and C are}
      - {name: diagonal, mains: [A, D], text: Mains A and D are}

symbols:
  R: {means: "the reliability of a {{ 'main' if old.name == 'none' else 'new main' }}", between: [0.9, 0.98]}
  R_o: {means: the reliability of an old main, between: [0.7, 0.88]}

statement: |
  Five mains carry water from a reservoir to a town. Mains A and B lead from the reservoir to an upper and
  a lower junction. Main C leads from the upper junction to the town, and main D from the lower one. Main X
  joins the two junctions, and carries water in either direction. The town is supplied while any path of
  sound mains leads to it.

  {% if old.name == "none" -%}
  Each main lasts through the year with the probability $R$.
  {%- else -%}
  {{ old.text }} old, and the others are new. An old main lasts through the year with the probability $R_o$,
  and a new one with the probability $R$.
  {%- endif %}
  The mains fail independently, and are not repaired within the year. The reservoir and the junctions never
  fail.
show: [blocks]

model:
  kind: blocks
  components:
    A: {reliability: "{{ 'R_o' if 'A' in old.mains else 'R' }}"}
    B: {reliability: "{{ 'R_o' if 'B' in old.mains else 'R' }}"}
    C: {reliability: "{{ 'R_o' if 'C' in old.mains else 'R' }}"}
    D: {reliability: "{{ 'R_o' if 'D' in old.mains else 'R' }}"}
    X: {reliability: "{{ 'R_o' if 'X' in old.mains else 'R' }}"}
  structure:
    network: [[in, upper, A], [in, lower, B], [upper, lower, X], [upper, out, C], [lower, out, D]]

parts:
  - ask: List the minimal cut sets of the network.
    measure: cut-sets
    points: 2
  - ask: Derive the probability that the town is supplied throughout the year.
    measure: reliability
    points: 3
  - ask: Work out that probability for the given values.
    measure: reliability
    answer: number
    points: 1
