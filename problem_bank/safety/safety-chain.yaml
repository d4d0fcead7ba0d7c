title: Active computer with backups
tags: [markov, safety, lumping]

parameters:
  backups: {one_of: [1, 2]}
  standby: {one_of: [hot, cold]}
  hidden: {one_of: [caught, fatal, latent]}
  takeover: {one_of: [sure, unsure]}
# A cold backup has no faults to hide, and two hot backups would give formulas of twice the length.
require:
  - standby == hot or (hidden == caught and takeover == sure)
  - backups == 1 or standby == cold

symbols:
  lambda_1: {means: the rate of undetected faults in one running computer, between: [1e-6, 9e-6]}
  lambda_2: {means: the rate of detected faults in one running computer, between: [2e-5, 2e-4]}
  c: {means: the probability that a takeover succeeds, between: [0.9, 0.99]}

statement: |
  A dosing pump is run by one active computer, with {{ backups | counted("identical backup") }} in
  {{ standby }} standby. A running computer suffers undetected faults at the constant rate $\lambda_1$ and
  detected faults at the constant rate $\lambda_2$, independently of any other.

  - An undetected fault in the active computer gives a wrong dose. That is a **catastrophic failure**.
  {% if takeover == "sure" -%}
  - After a detected fault in the active computer, a backup takes over at once and becomes the active
    computer. If none is left, the pump stops. That is a **safe failure**.
  {%- else -%}
  - After a detected fault in the active computer, the backup takes over at once with the probability $c$,
    and becomes the active computer. Otherwise, or if no backup is left, the pump stops. That is a
    **safe failure**.
  {%- endif %}
  {% if standby == "cold" -%}
  - A backup is switched off while it waits, and suffers no faults until it takes over.
  {%- elif hidden == "caught" -%}
  - The waiting backup runs too. Its results are compared with the active computer's, so a fault of
    either kind in it is found at once, and the backup is taken out.
  {%- elif hidden == "fatal" -%}
  - The waiting backup runs too. After a detected fault it is taken out. An undetected fault in it
    disturbs the shared output, which is a catastrophic failure.
  {%- else -%}
  - The waiting backup runs too. After a detected fault it is taken out. After an undetected fault it
    looks healthy and has no further faults, but if it takes over, that is a catastrophic failure.
  {%- endif %}

  All computers are sound at $t = 0$, and nothing is repaired. The pump works until it fails in one of
  the two ways.

model:
  kind: markov
  states:
    A: every computer is sound
    B: the first computer has failed, and a backup has taken over
    C: {only_if: standby == hot, means: the waiting backup has been taken out}
    D: {only_if: backups == 2, means: one computer is left}
    L: {only_if: hidden == latent, means: the waiting backup has an undetected fault}
    SF: safe failure
    CF: catastrophic failure
  initial: A
  transitions:
    - {only_if: takeover == sure, from: A, to: B, rate: lambda_2}
    - {only_if: takeover == unsure, from: A, to: B, rate: c*lambda_2}
    - {only_if: takeover == unsure, from: A, to: SF, rate: (1 - c)*lambda_2}
    - {from: A, to: CF, rate: lambda_1}
    - {from: B, to: CF, rate: lambda_1}
    - {only_if: backups == 1, from: B, to: SF, rate: lambda_2}
    - {only_if: backups == 2, from: B, to: D, rate: lambda_2}
    - {only_if: backups == 2, from: D, to: SF, rate: lambda_2}
    - {only_if: backups == 2, from: D, to: CF, rate: lambda_1}
    # What a waiting backup adds, where it runs.
    - {only_if: standby == hot, from: A, to: C, rate: lambda_2}
    - {only_if: standby == hot, from: C, to: CF, rate: lambda_1}
    - {only_if: standby == hot, from: C, to: SF, rate: lambda_2}
    - {only_if: standby == hot and hidden == caught, from: A, to: C, rate: lambda_1}
    - {only_if: hidden == fatal, from: A, to: CF, rate: lambda_1}
    - {only_if: hidden == latent, from: A, to: L, rate: lambda_1}
    - {only_if: hidden == latent and takeover == sure, from: L, to: CF, rate: lambda_1 + lambda_2}
    - {only_if: hidden == latent and takeover == unsure, from: L, to: CF, rate: lambda_1 + c*lambda_2}
    - {only_if: hidden == latent and takeover == unsure, from: L, to: SF, rate: (1 - c)*lambda_2}
  working: state != SF and state != CF
  unsafe: [CF]

parts:
  - ask: >-
      Set up the Markov chain, and merge states that are equivalent, if there are any. Derive the
      steady-state safety: the probability that a catastrophic failure never happens.
    measure: steady-safety
    points: 3
  - ask: Derive the reliability $R(t)$ of the pump.
    measure: reliability
    points: 3
