title: File server with mirrored disks
tags: [blocks, storage, mttf]

parameters:
  disks: {one_of: [2, 3]}
  interfaces: {one_of: [single, both, either, own]}
# Three disks behind two redundant interfaces would give six exponentials.
require: [disks == 2 or interfaces != either]

symbols:
  lambda_c: {means: the failure rate of the computer, between: [5e-6, 2e-5]}
  lambda_i: {means: the failure rate of one interface, between: [5e-6, 2e-5]}
  lambda_d: {means: the failure rate of one disk, between: [3e-5, 1.5e-4]}
  t: {means: the service time, one_of: [4380, 8760, 13140]}

statement: |
  A file server has one computer and {{ disks | counted("mirrored disk") }}. Every disk holds all of the
  data, so the server works while the computer works and can reach at least one working disk.
  {% if interfaces == "single" -%}
  The computer reaches all disks through one interface.
  {%- elif interfaces == "both" -%}
  The computer reaches the disks through two interfaces in a row, one in the computer and one in the
  disk cabinet. Both are needed.
  {%- elif interfaces == "either" -%}
  There are two interfaces. Each of them connects the computer to all disks, so either one is enough.
  {%- else -%}
  Each disk has an interface of its own, and can be reached through that one only.
  {%- endif %}

  The computer fails at the constant rate $\lambda_c$, an interface at $\lambda_i$ and a disk at
  $\lambda_d$. All units run from $t = 0$, they fail independently, and nothing is repaired.

model:
  kind: blocks
  components:
    computer: {rate: lambda_c}
    interface: {rate: lambda_i, copies: "{{ disks if interfaces == 'own' else 1 if interfaces == 'single' else 2 }}"}
    disk: {rate: lambda_d, copies: disks}
  structure:
    series:
      - computer
      - {only_if: interfaces == single or interfaces == both, series: [interface]}
      - {only_if: interfaces == either, parallel: [interface]}
      - {only_if: interfaces != own, parallel: [disk]}
      - only_if: interfaces == own
        parallel:
          - series: [interface1, disk1]
          - series: [interface2, disk2]
          - {only_if: disks > 2, series: [interface3, disk3]}

parts:
  - ask: Set up the block diagram of the server, and derive its reliability $R(t)$ from it.
    measure: reliability
    points: 3
  - ask: What is the reliability after the given service time?
    measure: reliability
    answer: number
    points: 1
  - ask: Derive the mean time to failure of the server.
    measure: mttf
    points: 2
