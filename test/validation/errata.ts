const ERRORS = [
  "**Apparao 1968, Table 8, GT-1 and GT-3.** The paper's four trial functions are too stiff for a column that twists about its girts with its ends held against warping. A short series always overestimates a critical load. The converged loads are lower, and nearer to the tests.",
  "**Apparao 1968, Eqs. 2-35 and 2-39.** The K₂M terms of a Z beam have the wrong sign. As printed, a section with equal principal inertias would get a critical moment that depends on the angle of its axes. We use Qe·sin α − K₂M, which agrees with the engine and moves a typical purlin by about 1 %.",
  "**Apparao 1968, Appendix III, rigid girts.** The printed critical load does not agree with the tangent modulus at that load. We repeat Eq. 3-73 until the two agree.",
  "**Apparao 1968, Appendix III, flexible girts.** The printed critical load is interpolated along a straight line between two points of a sharp curve. We solve for the root.",
  "**Apparao 1968, Appendix III, girt check.** It allows the girt a slope of M·w/(2EI), although the girt's stiffness there is 3EI/w. We compare the moment m·φ with the girt's strength.",
  "**Apparao 1968, §3.3.** The table of constants inverts π² in K2 for two girts and the second mode, which is 27/(4π²). We compute the constants for any number of girts.",
  "**Errera and Apparao 1968, Eq. 11.** The twist term lacks − P·Ip/A, without which the column could not buckle in torsion. We restore it.",
  "**Fisher and Errera 1964, Eq. 6-2.** Apparao's Eq. 2-40 replaces this early formula for a beam, so we do not use it.",
  "**Fisher and Errera 1964, Table III.** The load at the elastic limit is not printed. The one that we assume reproduces every inelastic row.",
  "**Liu 2016, Eqs. 3.17 and 3.18.** Our copy of these is garbled, so we derive them again as the three-term and five-term series.",
  "**Liu 2016, Table A3.1.** The length for H-300×300 does not follow from the thesis's own Eq. A.3.7, nor from the slenderness printed above it.",
  "**Liu 2016, Eq. 4.1.** The bending energy needs v″², as in Eq. 3.1, not v′².",
  "**Razak and Peköz 1980, Table 3.2.** Purlin D's lip angle reads 35.5°, but the report's other tables follow only from 38.5°, which we use.",
];

export const ERRATA = `## Errors in the sources

No constant is tuned to a figure that is listed here.

${ERRORS.map((error) => `- ${error}`).join("\n")}
`;
