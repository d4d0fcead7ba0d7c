# A problem. See it with: exgen preview THIS-FILE   Test it with: exgen lint THIS-FILE
title: Cooling fans
tags: [blocks, m-of-n]

# Parameters are drawn for each student, and change the model itself.
parameters:
  n: {between: [3, 5]}
  m: {between: [2, 4]}
require: [m < n, n - m <= 2]

# Symbols stay letters in formulas. Their drawn values go to the parts that ask for a number.
symbols:
  lambda: {means: the failure rate of one fan, between: [2e-5, 8e-5]}
  lambda_c: {means: the failure rate of the controller, between: [1e-6, 5e-6]}
  t: {means: the time in service, one_of: [4380, 8760]}

# Markdown, with LaTeX between dollar signs and parameters in double braces.
statement: |
  A cabinet is cooled by {{ n | counted("identical fan") }}, which all run. It stays cool while its
  controller and **at least {{ m | words }}** of the fans work. A fan fails at the constant rate
  $\lambda$ and the controller at the rate $\lambda_c$. Failures are independent, everything works
  at $t = 0$, and nothing is repaired.

# Write the model, never the answer. Other kinds: fault-tree, markov, discrete-markov, petri-net.
model:
  kind: blocks
  components:
    controller: {rate: lambda_c}
    fan: {rate: lambda, copies: n}
  structure:
    series: [controller, {at_least: m, of: [fan]}]

parts:
  - ask: Derive the reliability $R(t)$ of the cooling.
    measure: reliability
    points: 3
  - ask: Derive its mean time to failure.
    measure: mttf
    points: 2
  - ask: How likely is it that the cooling still works at the given time?
    measure: reliability
    answer: number
    points: 1
