// Package beam solves straight continuous beams exactly, by elastic
// Euler-Bernoulli theory on supports that do not settle.
//
// Describe a [Beam], solve it under some loads, and read the [Solution]. Several
// solutions of one beam make an [Envelope]. Both give diagrams for a sheet.
//
// Lengths are in m, measured from the beam's start, forces in kN and stiffness
// in kNm²; deflections are in mm. Loads and deflections are positive downwards,
// reactions upwards, and moments when they sag. Shear is the moment's slope.
//
// The unknowns are the moments over the supports, and one rotation for each
// hinge or free end. Their equations form a narrow band, so the cost grows
// linearly with the spans. Between two changes of load or stiffness every
// effect is a polynomial, whose peaks are found from its roots and not by sampling.
package beam
