source: Aksoy, Reliability Evaluation of Systems with Weighted Components, section 2.5 applied
  to Table 4.2, n = 10
runs:
  - args: [importance]
    expect: {measure: availability, value: 0.2859695507813, importance: {c1: {up: 0.3223520507813,
          down: 0.2010770507812, birnbaum: 0.121275, achievement_worth: 1.127225083582,
          reduction_worth: 1.422188905547, fussell_vesely: 0.2968585283576, relative_achievement: 0.1272250835818,
          risk_achievement_worth: 1.11889198856, risk_reduction_worth: 1.05368938258,
          criticality: 0.05095370938285, structural: 0.03125}, c2: {up: 0.331772109375,
          down: 0.148561875, birnbaum: 0.183210234375, achievement_worth: 1.160165858458,
          reduction_worth: 1.924918831169, fussell_vesely: 0.4804975753742, relative_achievement: 0.1601658584581,
          risk_achievement_worth: 1.192439518415, risk_reduction_worth: 1.068543320679,
          criticality: 0.06414650613831, structural: 0.05078125}, c3: {up: 0.3403107421875,
          down: 0.1591734375, birnbaum: 0.1811373046875, achievement_worth: 1.190024396856,
          reduction_worth: 1.796590909091, fussell_vesely: 0.4433902593295, relative_achievement: 0.1900243968555,
          risk_achievement_worth: 1.177578019845, risk_reduction_worth: 1.082373921907,
          criticality: 0.07610486564783, structural: 0.05078125}, c4: {up: 0.32542125,
          down: 0.167614453125, birnbaum: 0.157806796875, achievement_worth: 1.137957692037,
          reduction_worth: 1.706115107914, fussell_vesely: 0.4138730761122, relative_achievement: 0.1379576920374,
          risk_achievement_worth: 1.165756373255, risk_reduction_worth: 1.058483459817,
          criticality: 0.05525212441839, structural: 0.04296875}, c5: {up: 0.4085279296875,
          down: 0.0, birnbaum: 0.4085279296875, achievement_worth: 1.428571428571,
          fussell_vesely: 1.0, relative_achievement: 0.4285714285714, risk_achievement_worth: 1.400500498395,
          risk_reduction_worth: 1.207209072174, criticality: 0.1716430707407, structural: 0.08203125},
        c6: {up: 0.3128803125, down: 0.205237265625, birnbaum: 0.107643046875, achievement_worth: 1.094103591257,
          reduction_worth: 1.393360752056, fussell_vesely: 0.2823107737719, relative_achievement: 0.09410359125729,
          risk_achievement_worth: 1.113065605598, risk_reduction_worth: 1.039164591276,
          criticality: 0.0376885351993, structural: 0.03515625}, c7: {up: 0.4085279296875,
          down: 0.0, birnbaum: 0.4085279296875, achievement_worth: 1.428571428571,
          fussell_vesely: 1.0, relative_achievement: 0.4285714285714, risk_achievement_worth: 1.400500498395,
          risk_reduction_worth: 1.207209072174, criticality: 0.1716430707407, structural: 0.08203125},
        c8: {up: 0.318266484375, down: 0.18907875, birnbaum: 0.129187734375, achievement_worth: 1.11293836531,
          reduction_worth: 1.51243622449, fussell_vesely: 0.3388150959308, relative_achievement: 0.1129383653103,
          risk_achievement_worth: 1.135695614784, risk_reduction_worth: 1.047374718792,
          criticality: 0.04523187159467, structural: 0.03515625}, c9: {up: 0.32558203125,
          down: 0.1935404296875, birnbaum: 0.1320416015625, achievement_worth: 1.138519924099,
          reduction_worth: 1.477570093458, fussell_vesely: 0.3232131562302, relative_achievement: 0.1385199240987,
          risk_achievement_worth: 1.129447030158, risk_reduction_worth: 1.058735802283,
          criticality: 0.05547729863914, structural: 0.04296875}, c10: {up: 0.30532359375,
          down: 0.227907421875, birnbaum: 0.077416171875, achievement_worth: 1.067678684377,
          reduction_worth: 1.254761904762, fussell_vesely: 0.2030360531309, relative_achievement: 0.06767868437698,
          risk_achievement_worth: 1.081316040471, risk_reduction_worth: 1.027860515766,
          criticality: 0.02710534682369, structural: 0.01953125}}}
  - args: [importance, --set, system.k_within_m.m=7, --set, system.k_within_m.k=4]
    expect: {measure: availability, value: 0.317623359375, importance: {c1: {up: 0.372610546875,
          down: 0.189319921875, birnbaum: 0.183290625, achievement_worth: 1.173120728929,
          reduction_worth: 1.677707006369, fussell_vesely: 0.4039483675019, relative_achievement: 0.1731207289294,
          risk_achievement_worth: 1.188024369331, risk_reduction_worth: 1.08764442441,
          criticality: 0.0805818725706, structural: 0.03515625}, c2: {up: 0.334505390625,
          down: 0.266977265625, birnbaum: 0.067528125, achievement_worth: 1.053151100987,
          reduction_worth: 1.189701897019, fussell_vesely: 0.1594533029613, relative_achievement: 0.05315110098709,
          risk_achievement_worth: 1.074220145789, risk_reduction_worth: 1.025367645376,
          criticality: 0.02474004859624, structural: 0.01171875}, c3: {up: 0.399483984375,
          down: 0.126615234375, birnbaum: 0.27286875, achievement_worth: 1.25772860397,
          reduction_worth: 2.508571428571, fussell_vesely: 0.6013667425968, relative_achievement: 0.2577286039701,
          risk_achievement_worth: 1.279915978403, risk_reduction_worth: 1.136317138711,
          criticality: 0.1199639907442, structural: 0.06640625}, c4: {up: 0.3860759765625,
          down: 0.1122655078125, birnbaum: 0.27381046875, achievement_worth: 1.215515059479,
          reduction_worth: 2.829215896885, fussell_vesely: 0.6465451784358, relative_achievement: 0.2155150594786,
          risk_achievement_worth: 1.30094501971, risk_reduction_worth: 1.111500144276,
          criticality: 0.10031500657, structural: 0.0703125}, c5: {up: 0.4293290039063,
          down: 0.05697685546875, birnbaum: 0.3723521484375, achievement_worth: 1.351692157501,
          reduction_worth: 5.574603174603, fussell_vesely: 0.8206150341686, relative_achievement: 0.3516921575008,
          risk_achievement_worth: 1.381968678863, risk_reduction_worth: 1.195744387389,
          criticality: 0.1637008623697, structural: 0.0859375}, c6: {up: 0.3860759765625,
          down: 0.1122655078125, birnbaum: 0.27381046875, achievement_worth: 1.215515059479,
          reduction_worth: 2.829215896885, fussell_vesely: 0.6465451784358, relative_achievement: 0.2155150594786,
          risk_achievement_worth: 1.30094501971, risk_reduction_worth: 1.111500144276,
          criticality: 0.10031500657, structural: 0.0703125}, c7: {up: 0.4293290039063,
          down: 0.05697685546875, birnbaum: 0.3723521484375, achievement_worth: 1.351692157501,
          reduction_worth: 5.574603174603, fussell_vesely: 0.8206150341686, relative_achievement: 0.3516921575008,
          risk_achievement_worth: 1.381968678863, risk_reduction_worth: 1.195744387389,
          criticality: 0.1637008623697, structural: 0.0859375}, c8: {up: 0.342062109375,
          down: 0.244307109375, birnbaum: 0.097755, achievement_worth: 1.076942546191,
          reduction_worth: 1.300098716683, fussell_vesely: 0.2308276385725, relative_achievement: 0.07694254619084,
          risk_achievement_worth: 1.107442496761, risk_reduction_worth: 1.037144463555,
          criticality: 0.03581416558693, structural: 0.02734375}, c9: {up: 0.376228125,
          down: 0.18087890625, birnbaum: 0.19534921875, achievement_worth: 1.184510250569,
          reduction_worth: 1.756, fussell_vesely: 0.4305239179954, relative_achievement: 0.1845102505695,
          risk_achievement_worth: 1.20039439363, risk_reduction_worth: 1.093952241154,
          criticality: 0.08588331155551, structural: 0.04296875}, c10: {up: 0.3355906640625,
          down: 0.2637214453125, birnbaum: 0.07186921875, achievement_worth: 1.056567957479,
          reduction_worth: 1.20438957476, fussell_vesely: 0.1697038724374, relative_achievement: 0.05656795747912,
          risk_achievement_worth: 1.078991440875, risk_reduction_worth: 1.027042522908,
          criticality: 0.02633048029171, structural: 0.015625}}}
---
name: Weighted k-within-m-out-of-10
elements:
  c1:  {reliability: 0.7}
  c2:  {reliability: 0.75}
  c3:  {reliability: 0.7}
  c4:  {reliability: 0.75}
  c5:  {reliability: 0.7}
  c6:  {reliability: 0.75}
  c7:  {reliability: 0.7}
  c8:  {reliability: 0.75}
  c9:  {reliability: 0.7}
  c10: {reliability: 0.75}
system:
  k_within_m:
    k: 3
    m: 3
    weights: [2, 1, 2, 2, 3, 2, 3, 1, 2, 1]
    of: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10]
