title: Pair
parameters: {n: {one_of: [2]}}
symbols: {lambda: {means: the failure rate, between: [1e-5, 1e-4]}}
statement: "{{ n | counted('pump') | capitalize }} run side by side."
model: {kind: blocks, components: {pump: {rate: lambda, copies: n}}, structure: {parallel: [pump]}}
parts:
  - {ask: Derive the MTTF., measure: mttf}
  - {ask: List the minimal cut sets., measure: cut-sets}
