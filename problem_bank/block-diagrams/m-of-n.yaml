title: Computers of a space probe
tags: [blocks, m-of-n, mttf]

parameters:
  n: {between: [3, 6]}
  m: {between: [2, 5]}
require: [m < n, n - m <= 2]

symbols:
  lambda: {means: the failure rate of one computer, between: [2e-6, 2e-5]}
  t: {means: the length of the mission, one_of: [8760, 17520, 26280]}

statement: |
  A space probe carries {{ n | counted("identical computer") }}, which all run from the launch at $t = 0$.
  The mission goes on while **at least {{ m | words }}** of them work. Each computer fails at the constant
  rate $\lambda$, whatever its load and independently of the others. A failed computer is cut off at once
  and does no harm. All computers work at the launch, and nothing can be repaired.

model:
  kind: blocks
  components:
    computer: {rate: lambda, copies: n}
  structure: {at_least: m, of: [computer]}

parts:
  - ask: Derive the reliability $R(t)$ of the computer system.
    measure: reliability
    points: 3
  - ask: How likely is it that the computer system lasts for the whole mission?
    measure: reliability
    answer: number
    points: 1
  - ask: Derive the mean time to failure of the computer system.
    measure: mttf
    points: 2
