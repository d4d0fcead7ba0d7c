title: Majority voting against a single module
tags: [blocks, tmr, voter, mttf]

parameters:
  n: {one_of: [3, 5]}
  voters: {one_of: [1, 2]}
  sensors: {one_of: [ideal, own]}
# A second voter doubles the number of terms, so it goes with the simplest channels only.
require: [voters == 1 or (n == 3 and sensors == ideal)]

symbols:
  lambda: {means: the failure rate of one module, between: [2e-5, 8e-5]}
  lambda_s: {means: the failure rate of one sensor, between: [5e-6, 2e-5]}
  lambda_v: {means: the failure rate of one voter, between: [5e-7, 3e-6]}
  t: {means: the time between two overhauls, one_of: [1000, 2000, 3000]}

statement: |
  The speed governor of a turbine has {{ n | counted("identical module") }}, which all run, and needs right
  results from a majority of them. A module fails at the constant rate $\lambda$, and then gives wrong
  results.
  {% if sensors == "own" -%}
  Each module reads a speed sensor of its own, which fails at the constant rate $\lambda_s$. A module whose
  sensor has failed gives wrong results too.
  {%- else -%}
  The speed signal that the modules read never fails.
  {%- endif %}
  {% if voters == 1 -%}
  The results go to one voter, which fails at the constant rate $\lambda_v$. The governor fails with it.
  {%- else -%}
  All results go to two voters, which both run. Each fails at the constant rate $\lambda_v$ and then falls
  silent, so one working voter is enough.
  {%- endif %}
  Failures are independent, everything works at $t = 0$, and nothing is repaired before the next overhaul.

  The cheap alternative is a single module{{ " with its sensor" if sensors == "own" else "" }}, which needs
  no voter.

model:
  kind: blocks
  components:
    channel: {rate: &channel "{{ 'lambda + lambda_s' if sensors == 'own' else 'lambda' }}", copies: n}
    voter: {rate: lambda_v, copies: voters}
  structure:
    series: [{at_least: (n + 1)/2, of: [channel]}, {parallel: [voter]}]

parts:
  - ask: Derive the reliability $R(t)$ of the voting governor.
    measure: reliability
    explain: A channel is one module{{ " in series with its sensor" if sensors == "own" else "" }}.
    plot: true
    points: 3
  - ask: How likely is it that the voting governor fails before the next overhaul?
    measure: unreliability
    answer: number
    points: 1
  - ask: How likely is it that the cheap alternative fails before the next overhaul?
    measure: unreliability
    answer: number
    model: &single
      kind: blocks
      components:
        channel: {rate: *channel}
      structure: channel
    points: 0.5
  - ask: Work out the mean time to failure of the voting governor, if it is never overhauled.
    measure: mttf
    answer: number
    points: 1
  - ask: Work out the same for the cheap alternative.
    measure: mttf
    answer: number
    model: *single
    explain: >-
      The single module has the longer mean life. Voting pays only on missions that are short against that life.
    points: 0.5
