package coldformed

// Torsion holds the gross properties that matter when a section twists or bends sideways.
type Torsion struct {
	// Iyz is positive for a Z. It and Iz are about the centroid.
	Iz, Iyz, It, Iw float64
	// The shear centre lies Behind the web, on the side away from the top flange, and Below that flange.
	Behind, Below float64
}

// Torsion sums the five strips of the midline, as in EN 1993-1-3 Annex C.
func (c *Section) Torsion() Torsion {
	t, h, top, bottom, lip := c.T.V(), c.H.V(), c.BTop.V(), c.BBottom.V(), c.C.V()
	if c.Z {
		bottom = -bottom
	}
	// From lip to lip, with y along the top flange and z upwards from it.
	y := [6]float64{top, top, 0, 0, bottom, bottom}
	z := [6]float64{-lip, 0, 0, -h, -h, lip - h}
	lengths := [5]float64{lip, top, h, c.BBottom.V(), lip}
	var omega [6]float64
	for i := range lengths {
		omega[i+1] = omega[i] + y[i]*z[i+1] - y[i+1]*z[i]
	}
	area := c.Area.V()
	for _, v := range [...]*[6]float64{&omega, &y, &z} {
		var mean float64
		for i, l := range lengths {
			mean += t * l * (v[i] + v[i+1]) / 2 / area
		}
		for i := range v {
			v[i] -= mean
		}
	}
	product := func(a, b *[6]float64) (sum float64) {
		for i, l := range lengths {
			sum += t * l * (a[i]*(2*b[i]+b[i+1]) + a[i+1]*(b[i]+2*b[i+1])) / 6
		}
		return sum
	}
	iy, iz, iyz := product(&z, &z), product(&y, &y), product(&y, &z)
	iyw, izw := product(&y, &omega), product(&z, &omega)
	determinant := iy*iz - iyz*iyz
	ysc, zsc := (izw*iz-iyw*iyz)/determinant, (izw*iyz-iyw*iy)/determinant
	return Torsion{
		Iz: iz, Iyz: iyz, It: area * t * t / 3, Iw: product(&omega, &omega) + zsc*iyw - ysc*izw,
		Behind: -ysc, Below: -zsc,
	}
}
