# docs/verification.md says which of these data are assumed.
title: Truss of 42.4 m, rods anchored on the chords' faces with screws
annex: EN
service_class: 1
materials:                   # with the stiffnesses of the source
  Top: {based_on: GL32c, E_0_mean: 13700 N/mm2, G_mean: 780 N/mm2, rho_mean: 500 kg/m3}
  Bottom: {based_on: GL28h, E_0_mean: 12600 N/mm2, G_mean: 720 N/mm2, rho_mean: 500 kg/m3}
  Posts: {based_on: GL24c, E_0_mean: 11600 N/mm2, G_mean: 590 N/mm2, rho_mean: 500 kg/m3}
frame:
  load_patterns: false
  nodes: {
    T0: [0.00 m, 4.078 m], T1: [4.24 m, 3.856 m], T2: [8.48 m, 3.856 m], T3: [12.72 m, 3.856 m],
    T4: [16.96 m, 3.856 m], T5: [21.20 m, 3.856 m], T6: [25.44 m, 3.856 m], T7: [29.68 m, 3.856 m],
    T8: [33.92 m, 3.856 m], T9: [38.16 m, 3.856 m], T10: [42.40 m, 4.078 m], B1: [4.24 m, 0 m],
    B2: [8.48 m, 0.2 m], B3: [12.72 m, 0.2 m], B4: [16.96 m, 0.2 m], B5: [21.20 m, 0.2 m],
    B6: [25.44 m, 0.2 m], B7: [29.68 m, 0.2 m], B8: [33.92 m, 0.2 m], B9: [38.16 m, 0 m]}
  supports: {T0: pinned, T10: roller}
  members:
    - name: Top chord
      nodes: [T0, T10]
      eccentric: [T1, T2, T3, T4, T5, T6, T7, T8, T9]
      class: Top
      section: {width: 400 mm, height: 444 mm}
      lateral_restraint: continuous
      tributary_width: 7.315 m   # 6.4 m, and 1.143 for the continuous roof elements
      loads:
        - {action: permanent, area: 0.6 kN/m2}
        - {action: snow, area: 0.88 kN/m2}
        - {action: imposed-E, area: 0.55 kN/m2}
    - name: Bottom chord
      nodes: [B1, B9]
      eccentric: [B2, B3, B4, B5, B6, B7, B8]
      class: Bottom
      section: {width: 486 mm, height: 400 mm}
      tributary_width: 6.4 m
      loads:
        - {action: imposed-E, area: 0.3 kN/m2}
        - {action: imposed-E, line: 1.2 kN/m}
    - name: Post
      nodes: [[B1, T1], [B2, T2], [B3, T3], [B4, T4], [B5, T5], [B6, T6], [B7, T7], [B8, T8], [B9, T9]]
      class: Posts
      section: {width: 323 mm, height: 200 mm}
    - {name: Diagonal, nodes: [[T0, B1], [T10, B9]], steel: {diameter: 48 mm, count: 2}}
    - {name: Diagonal, nodes: [[T1, B2], [T9, B8]], steel: {diameter: 36 mm, count: 2}}
    - {name: Diagonal, nodes: [[T2, B3], [T8, B7]], steel: {diameter: 27 mm, count: 2}}
    - {name: Diagonal, nodes: [[T3, B4], [T7, B6]], steel: {diameter: 20 mm, count: 2}}
    - {name: Diagonal, nodes: [[T4, B5], [T6, B5]], steel: {diameter: 20 mm}}
  loads:
    - {node: [B1, B2, B3, B4, B5, B6, B7, B8, B9], action: imposed-E, point: 10.85 kN}   # the ceiling
    - {node: [B1, B2, B3, B4, B5, B6, B7, B8, B9], action: imposed-B, point: 10 kN}
