title: Time to data loss in a disk array
tags: [markov, storage, raid, repair, mttf, matrix]

parameters:
  level: {one_of: [5, 6]}
  n: {between: [5, 10]}
  rebuilds: {one_of: [1, 2]}
require: [level == 6 or rebuilds == 1]

symbols:
  lambda: {means: the failure rate of one disk, between: [2e-6, 1e-5]}
  mu: {means: the rate of one rebuild, between: [0.01, 0.05]}
  q: {means: the probability that a rebuild ends in the loss of data, between: [0.005, 0.05]}

statement: |
  A storage array has {{ n | counted("identical disk") }} in RAID {{ level }}. It keeps its data with up to
  {{ (level - 4) | counted("failed disk") }}, and loses them for good when one more disk fails. Each working
  disk fails at the constant rate $\lambda$, independently of the others.

  A failed disk is replaced at once, and its contents are rebuilt on the new disk. A rebuild ends at the
  constant rate $\mu$. Until then the disk counts as failed, and cannot fail again.
  {% if level == 5 -%}
  When a rebuild ends, it turns out with the probability $q$ that a sector of another disk was unreadable,
  and that too is a loss of data. Otherwise the array is whole again.
  {%- elif rebuilds == 1 -%}
  The controller rebuilds one disk at a time, and makes no errors.
  {%- else -%}
  The controller can rebuild two disks at a time, independently and each at the rate $\mu$, and makes no
  errors.
  {%- endif %}
  All disks work at $t = 0$.

model:
  kind: markov
  states:
    A: all disks work
    B: one disk is failed
    C: {only_if: level == 6, means: two disks are failed}
    L: data are lost
  initial: A
  transitions:
    - {from: A, to: B, rate: n*lambda}
    - {only_if: level == 5, from: B, to: A, rate: (1 - q)*mu}
    - {only_if: level == 5, from: B, to: L, rate: (n - 1)*lambda + q*mu}
    - {only_if: level == 6, from: B, to: A, rate: mu}
    - {only_if: level == 6, from: B, to: C, rate: (n - 1)*lambda}
    - {only_if: level == 6, from: C, to: B, rate: rebuilds*mu}
    - {only_if: level == 6, from: C, to: L, rate: (n - 2)*lambda}
  working: state != L

parts:
  - ask: Write down the generator matrix $Q$ of the Markov chain.
    measure: generator
    points: 2
  - ask: Derive the exact mean time to data loss.
    measure: mttf
    points: 3
  - ask: Work out the mean time to data loss for the given values.
    measure: mttf
    answer: number
    points: 1
