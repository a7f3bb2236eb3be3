# The strain is from the Gravitational Wave Open Science Center, https://gwosc.org.
title: Twelve catalogued mergers
description: >-
  Each under the usual prior, with its range of masses found from the data. The medians are held to the 90% intervals of the
  catalogue 4-OGC, which used another model, another noise estimate, and a prior that is uniform in comoving volume.
study: posterior
published: events-published.csv
model: phenom-tphm
cases:
  - name: GW170104
    time: 1167559936.597
    strain:
      - ../../../shared/data/events/GW170104/H-H1_GW170104-1167559881-95.hdf5
      - ../../../shared/data/events/GW170104/L-L1_GW170104-1167559881-95.hdf5
  - name: GW170814
    time: 1186741861.522
    strain:
      - ../../../shared/data/events/GW170814/H-H1_GW170814-1186741842-23.hdf5
      - ../../../shared/data/events/GW170814/L-L1_GW170814-1186741842-23.hdf5
      - ../../../shared/data/events/GW170814/V-V1_GW170814-1186741842-23.hdf5
  - name: GW190421_213856
    time: 1239917954.250
    strain:
      - ../../../shared/data/events/GW190421_213856/H-H1_GW190421_213856-1239917923-47.hdf5
      - ../../../shared/data/events/GW190421_213856/L-L1_GW190421_213856-1239917923-47.hdf5
  - name: GW190512_180714
    time: 1241719652.418
    strain:
      - ../../../shared/data/events/GW190512_180714/H-H1_GW190512_180714-1241719633-23.hdf5
      - ../../../shared/data/events/GW190512_180714/L-L1_GW190512_180714-1241719633-23.hdf5
      - ../../../shared/data/events/GW190512_180714/V-V1_GW190512_180714-1241719633-23.hdf5
  - name: GW190521_074359
    time: 1242459857.456
    strain:
      - ../../../shared/data/events/GW190521_074359/H-H1_GW190521_074359-1242459802-95.hdf5
      - ../../../shared/data/events/GW190521_074359/L-L1_GW190521_074359-1242459802-95.hdf5
  - name: GW190620_030421
    time: 1245035079.304
    strain:
      - ../../../shared/data/events/GW190620_030421/L-L1_GW190620_030421-1245035048-47.hdf5
      - ../../../shared/data/events/GW190620_030421/V-V1_GW190620_030421-1245035048-47.hdf5
  - name: GW190925_232845
    time: 1253489343.111
    strain:
      - ../../../shared/data/events/GW190925_232845/H-H1_GW190925_232845-1253489312-47.hdf5
      - ../../../shared/data/events/GW190925_232845/V-V1_GW190925_232845-1253489312-47.hdf5
  - name: GW191109_010717
    time: 1257296855.208
    strain:
      - ../../../shared/data/events/GW191109_010717/H-H1_GW191109_010717-1257296800-95.hdf5
      - ../../../shared/data/events/GW191109_010717/L-L1_GW191109_010717-1257296800-95.hdf5
  - name: GW191204_171526
    time: 1259514944.091
    strain:
      - ../../../shared/data/events/GW191204_171526/H-H1_GW191204_171526-1259514924-23.hdf5
      - ../../../shared/data/events/GW191204_171526/L-L1_GW191204_171526-1259514924-23.hdf5
  - name: GW191230_180458
    time: 1261764316.389
    strain:
      - ../../../shared/data/events/GW191230_180458/H-H1_GW191230_180458-1261764285-47.hdf5
      - ../../../shared/data/events/GW191230_180458/L-L1_GW191230_180458-1261764285-47.hdf5
      - ../../../shared/data/events/GW191230_180458/V-V1_GW191230_180458-1261764285-47.hdf5
  - name: GW200112_155838
    time: 1262879936.087
    strain:
      - ../../../shared/data/events/GW200112_155838/L-L1_GW200112_155838-1262879880-95.hdf5
      - ../../../shared/data/events/GW200112_155838/V-V1_GW200112_155838-1262879880-95.hdf5
  - name: GW200208_130117
    time: 1265202095.946
    strain:
      - ../../../shared/data/events/GW200208_130117/H-H1_GW200208_130117-1265202056-47.hdf5
      - ../../../shared/data/events/GW200208_130117/L-L1_GW200208_130117-1265202056-47.hdf5
      - ../../../shared/data/events/GW200208_130117/V-V1_GW200208_130117-1265202056-47.hdf5
