- name: a
  duty: &d {outputTorque: 5 Nm, cycle: [{outputSpeed: 1, time: 2}]}
  drive: [{part: A40U35, factors: {fn: 1}}]
  waivers: [{rule: BACKLASH, reason: "x\u00e4"}]
- duty: {<<: *d}
  extras: {a: !!str b}
---
name: |
  x
