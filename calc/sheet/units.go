package sheet

// Units as they are printed. Any other text will do as a unit too.
const (
	None   = ""
	Mm     = "mm"
	Mm2    = "mm²"
	Mm3    = "mm³"
	Mm4    = "mm⁴"
	Cm3    = "cm³"
	Cm4    = "cm⁴"
	M      = "m"
	M2     = "m²"
	Deg    = "°"
	KN     = "kN"
	KNm    = "kNm"
	KNPerM = "kN/m"
	KPa    = "kN/m²"
	MPa    = "N/mm²"
	MPerS  = "m/s"
)
