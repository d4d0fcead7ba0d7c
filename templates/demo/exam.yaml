title: Dependable Systems, sample exam
seed: exgen-demo
instructions: |
  Give each formula in the problem's own symbols. One year is 8760 hours.
problems:
  - hot-standby
  - mirrored-disks
  - tmr-repair
  - safety-chain
