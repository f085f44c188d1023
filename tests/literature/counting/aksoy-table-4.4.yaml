source: Aksoy, Reliability Evaluation of Systems with Weighted Components, Table 4.4
runs:
  - args: [evaluate]
    expect: {availability: 8.106231689453e-05, unavailability: 0.9999189376831}
  - args: [bounds]
    expect: {lower: 3.258138895035e-05, lower2: 5.255965515971e-05, upper: 0.001043501865531}
  - args: [evaluate, --set, elements.unit.count=10, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {availability: 0.6220703125, unavailability: 0.3779296875}
  - args: [bounds, --set, elements.unit.count=10, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {lower: 0.5401611328125, lower2: 0.5716857910156, upper: 0.6872920698007}
  - args: [evaluate, --set, elements.unit.count=10, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=2]
    expect: {availability: 0.2815675735474, unavailability: 0.7184324264526}
    printed: {unavailability: 0.718}
  - args: [bounds, --set, elements.unit.count=10, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=2]
    expect: {lower: 0.2444162964821, lower2: 0.2625855929218, upper: 0.3280202485621}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.25,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=8]
    expect: {availability: 0.08373218774796, unavailability: 0.916267812252}
    printed: {unavailability: 0.916}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.25,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=8]
    expect: {lower: 0.02200340087762, lower2: 0.03660435317858, upper: 0.1350111460246}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.25,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=9]
    expect: {availability: 0.2322700815275, unavailability: 0.7677299184725}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.25,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=9]
    expect: {lower: 0.1029210712476, lower2: 0.1323318577577, upper: 0.3111782841511}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=3]
    expect: {availability: 0.02371215820312, unavailability: 0.9762878417969}
    printed: {unavailability: 0.976}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=3]
    expect: {lower: 0.00418042196543, lower2: 0.006641142070293, upper: {at_least: 0.02371215820312,
        at_most: 0.1568429713399}}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=7]
    expect: {availability: 0.6661987304688, unavailability: 0.3338012695312}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=7]
    expect: {lower: 0.5328144654632, lower2: 0.5805358886719, upper: {at_least: 0.6661987304688,
        at_most: 0.7578332177569}}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {availability: 0.8695983886719, unavailability: 0.1304016113281}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {lower: 0.8163016960025, lower2: 0.8367166519165, upper: {at_least: 0.8695983886719,
        at_most: 0.911818360514}}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=3]
    expect: {availability: 0.4409942133352, unavailability: 0.5590057866648}
    printed: {unavailability: 0.559}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=3]
    expect: {lower: 0.330017669884, lower2: 0.3599807442118, upper: {at_least: 0.4409942133352,
        at_most: 0.5847696640682}}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {availability: 0.9429546771571, unavailability: 0.0570453228429}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=7, --set, system.k_within_m.k=5]
    expect: {lower: 0.9299182667087, lower2: 0.9343656159764, upper: {at_least: 0.9429546771571,
        at_most: 0.9603386654575}}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=3]
    expect: {availability: 0.321053026244, unavailability: 0.678946973756}
    printed: {unavailability: 0.679}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=3]
    expect: {lower: 0.2316823570422, lower2: 0.2559419413241, upper: 0.3909337454974}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=5]
    expect: {availability: 0.8314797990024, unavailability: 0.1685202009976}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=5]
    expect: {lower: 0.7819298536767, lower2: 0.7993788575769, upper: 0.858838106166}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=2]
    expect: {availability: 0.08908974006772, unavailability: 0.9109102599323}
    printed: {unavailability: 0.911}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=2]
    expect: {lower: 0.07537658716892, lower2: 0.08174856493213, upper: 0.1101723286019}
  - args: [evaluate, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=3]
    expect: {availability: 0.2717237072065, unavailability: 0.7282762927935}
    printed: {unavailability: 0.728}
  - args: [bounds, --set, elements.unit.count=15, --set, elements.unit.reliability=0.75,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=3]
    expect: {lower: 0.2238361574967, lower2: 0.2462296225983, upper: 0.3020871651855}
  - args: [evaluate, --set, elements.unit.count=20, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {availability: 0.802806854248, unavailability: 0.197193145752}
  - args: [bounds, --set, elements.unit.count=20, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=8]
    expect: {lower: 0.6987677002909, lower2: 0.7287344078122, upper: {at_least: 0.802806854248,
        at_most: 0.9016469635226}}
  - args: [evaluate, --set, elements.unit.count=20, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=9]
    expect: {availability: 0.9492197036743, unavailability: 0.05078029632568}
  - args: [bounds, --set, elements.unit.count=20, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=10, --set, system.k_within_m.k=9]
    expect: {lower: 0.9277467816522, lower2: 0.9341463753954, upper: {at_least: 0.9492197036743,
        at_most: 0.9741127132178}}
  - args: [evaluate, --set, elements.unit.count=20, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=10]
    expect: {availability: 0.934624671936, unavailability: 0.06537532806396}
  - args: [bounds, --set, elements.unit.count=20, --set, elements.unit.reliability=0.5,
      --set, system.k_within_m.m=12, --set, system.k_within_m.k=10]
    expect: {lower: 0.9002721039795, lower2: 0.9110494165168, upper: {at_least: 0.934624671936,
        at_most: 0.9650775878011}}
---
name: k-within-m-out-of-n of identical elements
elements:
  unit: {reliability: 0.25, count: 10}
system:
  k_within_m:
    k: 2
    m: 7
    of: [unit]
