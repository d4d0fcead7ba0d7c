title: Pumps that wear out
tags: [blocks, weibull, wear-out, mttf]

parameters:
  shape: {one_of: [2, 3]}
  n: {one_of: [2, 3, 4]}
  m: {value: n - 1}

symbols:
  eta: {means: the characteristic life of one pump, unit: time, between: [20000, 40000]}
  t: {means: the time in service, one_of: [8760, 13140, 17520]}

statement: |
  A mine is drained by {{ n | counted("identical pump") }}, which run together. The drainage works while **at
  least {{ m | words }}** of them {{ "works" if m == 1 else "work" }}. The pumps wear out: the life of each
  has a Weibull distribution with the shape {{ shape }} and the characteristic life $\eta$. That is, a pump
  of age $t$ has the hazard rate

  $$h(t) = \frac{ {{ shape }} }{\eta} {% if shape == 2 %} \cdot \frac{t}{\eta} {% else %} \left(\frac{t}{\eta}\right)^2 {% endif %}.$$

  The pumps fail independently, and the failure of one does not change the wear of the others. All are new
  at $t = 0$, and none is repaired. You may use that $\int_0^\infty e^{-x^{{ shape }} }\,dx \approx
  {{ "0.8862" if shape == 2 else "0.8930" }}$.

model:
  kind: blocks
  components:
    pump: {reliability: exp(-(t/eta)^shape), copies: n}
  structure: {at_least: m, of: [pump]}

parts:
  - ask: Derive the reliability $R(t)$ of the drainage.
    measure: reliability
    explain: >-
      The reliability of one pump is $\exp(-\int_0^t h(u)\,du)$, and the integral is $(t/\eta)^{{ shape }}$.
    points: 3
  - ask: How likely is it that the drainage still works at the given time?
    measure: reliability
    answer: number
    points: 1
  - ask: Work out the mean time to failure of the drainage.
    measure: mttf
    explain: The integral on the sheet is $\Gamma(1 + 1/{{ shape }})$.
    answer: number
    points: 2
