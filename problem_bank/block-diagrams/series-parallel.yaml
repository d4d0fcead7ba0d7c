title: Signal path of a weather station
tags: [blocks, series-parallel, cut-sets]

parameters:
  joint: {one_of: [series, parallel]}
  head:
    one_of:
      - {name: single, outer: none, blocks: A}
      - {name: pair, outer: parallel, blocks: {parallel: [A, E]}}
      - {name: row, outer: series, blocks: {series: [A, E]}}
  body:
    one_of:
      - {name: bc-or-d, outer: parallel, blocks: {parallel: [{series: [B, C]}, D]}}
      - {name: b-or-cd, outer: parallel, blocks: {parallel: [B, {series: [C, D]}]}}
      - {name: bd-or-c, outer: parallel, blocks: {parallel: [{series: [B, D]}, C]}}
      - {name: bc-then-d, outer: series, blocks: {series: [{parallel: [B, C]}, D]}}
      - {name: b-then-cd, outer: series, blocks: {series: [B, {parallel: [C, D]}]}}
      - {name: bd-then-c, outer: series, blocks: {series: [{parallel: [B, D]}, C]}}
# Series and parallel take turns, so that every diagram is nested three levels deep.
require: [body.outer != joint, head.outer != joint]

symbols:
  R_A: {means: the reliability of unit A, between: [0.85, 0.98]}
  R_B: {means: the reliability of unit B, between: [0.75, 0.95]}
  R_C: {means: the reliability of unit C, between: [0.75, 0.95]}
  R_D: {means: the reliability of unit D, between: [0.75, 0.95]}
  R_E: {means: the reliability of unit E, between: [0.85, 0.98]}

statement: |
  A mountain weather station sends its readings to the valley through
  {{ "four" if head.name == "single" else "five" }} radio and cable units. The block diagram shows how they
  depend on each other: the readings arrive while a path of working units leads from one end of the
  diagram to the other. The units fail independently, and nobody can reach them for repair in winter. The
  reliability of a unit is the probability that it lasts through the winter.
show: [blocks]

model:
  kind: blocks
  components:
    A: {reliability: R_A}
    B: {reliability: R_B}
    C: {reliability: R_C}
    D: {reliability: R_D}
    E: {reliability: R_E}
  structure:
    series:
      - {only_if: joint == series, series: [head.blocks, body.blocks]}
      - {only_if: joint == parallel, parallel: [head.blocks, body.blocks]}

parts:
  - ask: Derive the reliability of the signal path from the reliabilities of its units.
    measure: reliability
    points: 3
  - ask: How likely is it that the signal path lasts through the winter?
    measure: reliability
    answer: number
    points: 1
  - ask: List the minimal cut sets of the diagram.
    measure: cut-sets
    points: 2
