title: TMR-simplex
tags: [markov, tmr, voter, coverage, laplace, mttf]

parameters:
  change: {one_of: [perfect, imperfect]}
  voter: {one_of: [ideal, needed, bypassed]}

symbols:
  lambda: {means: the failure rate of one module, between: [1e-5, 5e-5]}
  lambda_v: {means: the failure rate of the voter, between: [1e-6, 4e-6]}
  c: {means: the probability that the change to simplex succeeds, between: [0.9, 0.99]}
  t: {means: the length of the mission, one_of: [4380, 8760, 13140]}

statement: |
  The attitude computer of a satellite starts with three identical modules and a majority voter. Each running
  module fails at the constant rate $\lambda$. At the first failure of a module, the computer changes to
  simplex: it switches off the failed module **and one of the two good ones** for ever, and goes on with the
  third until that fails too.
  {% if change == "perfect" -%}
  The change is instant, and always succeeds.
  {%- else -%}
  The change is instant, and succeeds with the probability $c$. Otherwise the computer fails.
  {%- endif %}

  {% if voter == "ideal" -%}
  The voter never fails.
  {%- elif voter == "needed" -%}
  The output passes through the voter in both modes. The voter fails at the constant rate $\lambda_v$, and
  the computer fails with it.
  {%- else -%}
  The voter fails at the constant rate $\lambda_v$. Before the change the computer fails with it, but in
  simplex the voter is bypassed and no longer matters.
  {%- endif %}
  Failures are independent, everything works at $t = 0$, and nothing is repaired.

model:
  kind: markov
  states:
    T: three modules vote
    S: one module runs alone
    F: the computer has failed
  initial: T
  transitions:
    - {only_if: change == perfect, from: T, to: S, rate: 3*lambda}
    - {only_if: change == imperfect, from: T, to: S, rate: 3*c*lambda}
    - {only_if: change == imperfect, from: T, to: F, rate: 3*(1 - c)*lambda}
    - {only_if: voter != ideal, from: T, to: F, rate: lambda_v}
    - {from: S, to: F, rate: lambda}
    - {only_if: voter == needed, from: S, to: F, rate: lambda_v}
  working: [T, S]

parts:
  - ask: Draw the Markov chain of the computer, with one state for the failed computer.
    draw: chain
    points: 1
  - ask: Derive its reliability $R(t)$.
    measure: reliability
    points: 2
  - ask: Derive its mean time to failure.
    measure: mttf
    points: 1
  - ask: How likely is it that the computer lasts for the whole mission?
    measure: reliability
    answer: number
    points: 1
  - ask: >-
      How likely is that for plain TMR with the same modules and voter? It never changes to simplex, and needs
      the voter and at least two working modules throughout.
    measure: reliability
    answer: number
    model:
      kind: blocks
      components:
        module: {rate: lambda, copies: 3}
        voting: {rate: lambda_v}
      structure:
        series:
          - {at_least: 2, of: [module]}
          - {only_if: voter != ideal, series: [voting]}
    points: 1
