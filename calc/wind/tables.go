package wind

// table holds coefficients in tenths. A row gives c_pe,10 and c_pe,1 for each zone in turn.
type table struct {
	clause string
	first  byte // the letter of the first zone
	at     []float64
	rows   [][10]int8
}

// read interpolates linearly between rows, and holds the end rows as the standard does.
func (t *table) read(x float64, zone byte) coefficient {
	i := 0
	for i < len(t.at)-2 && x > t.at[i+1] {
		i++
	}
	share := min(max((x-t.at[i])/(t.at[i+1]-t.at[i]), 0), 1)
	cell := func(column byte) float64 {
		low, high := float64(t.rows[i][column]), float64(t.rows[i+1][column])
		return (low + float64((high-low)*share)) / 10
	}
	column := 2 * (zone - t.first)
	return coefficient{zone: zone, ten: cell(column), one: cell(column + 1), clause: t.clause}
}

// Walls, by h/d.
var (
	walls = table{"EN 1991-1-4 Table 7.1", 'A', []float64{0.25, 1, 5}, [][10]int8{
		{-12, -14, -8, -11, -5, -5, 7, 10, -3, -3},
		{-12, -14, -8, -11, -5, -5, 8, 10, -5, -5},
		{-12, -14, -8, -11, -5, -5, 8, 10, -7, -7},
	}}
	germanWalls = table{"DIN NA Table NA.1", 'A', []float64{0.25, 1, 5}, [][10]int8{
		{-12, -14, -8, -11, -5, -5, 7, 10, -3, -5},
		{-12, -14, -8, -11, -5, -5, 8, 10, -5, -5},
		{-14, -17, -8, -11, -5, -7, 8, 10, -5, -7},
	}}
)

// Zones F to H of a flat roof, by h_p/h. The first row is for sharp eaves.
var flatRoof = table{"EN 1991-1-4 Table 7.2", 'F', []float64{0, 0.025, 0.05, 0.1}, [][10]int8{
	{-18, -25, -12, -20, -7, -12},
	{-16, -22, -11, -18, -7, -12},
	{-14, -20, -9, -16, -7, -12},
	{-12, -18, -8, -14, -7, -12},
}}

var pitches = []float64{-45, -30, -15, -5, 5, 15, 30, 45, 60, 75}

// Duopitch roofs, by pitch.
var (
	acrossLeast = table{"EN 1991-1-4 Table 7.4a", 'F', pitches, [][10]int8{
		{-6, -6, -6, -6, -8, -8, -7, -7, -10, -15},
		{-11, -20, -8, -15, -8, -8, -6, -6, -8, -14},
		{-25, -28, -13, -20, -9, -12, -5, -5, -7, -12},
		{-23, -25, -12, -20, -8, -12, -6, -6, -6, -6},
		{-17, -25, -12, -20, -6, -12, -6, -6, -6, -6},
		{-9, -20, -8, -15, -3, -3, -4, -4, -10, -15},
		{-5, -15, -5, -15, -2, -2, -4, -4, -5, -5},
		{0, 0, 0, 0, 0, 0, -2, -2, -3, -3},
		{7, 7, 7, 7, 7, 7, -2, -2, -3, -3},
		{8, 8, 8, 8, 8, 8, -2, -2, -3, -3},
	}}
	// Where a troughed roof has no second value, 0 stands in on the safe side.
	acrossMost = table{"EN 1991-1-4 Table 7.4a", 'F', pitches, [][10]int8{
		{},
		{},
		{},
		{0, 0, 0, 0, 0, 0, 2, 2, 2, 2},
		{0, 0, 0, 0, 0, 0, 0, 0, 2, 2},
		{2, 2, 2, 2, 2, 2, 0, 0, 0, 0},
		{7, 7, 7, 7, 4, 4, 0, 0, 0, 0},
		{7, 7, 7, 7, 6, 6, 0, 0, 0, 0},
		{7, 7, 7, 7, 7, 7, -2, -2, -3, -3},
		{8, 8, 8, 8, 8, 8, -2, -2, -3, -3},
	}}
	alongRidge = table{"EN 1991-1-4 Table 7.4b", 'F', pitches, [][10]int8{
		{-14, -20, -12, -20, -10, -13, -9, -12},
		{-15, -21, -12, -20, -10, -13, -9, -12},
		{-19, -25, -12, -20, -8, -12, -8, -12},
		{-18, -25, -12, -20, -7, -12, -6, -12},
		{-16, -22, -13, -20, -7, -12, -6, -6},
		{-13, -20, -13, -20, -6, -12, -5, -5},
		{-11, -15, -14, -20, -8, -12, -5, -5},
		{-11, -15, -14, -20, -9, -12, -5, -5},
		{-11, -15, -12, -20, -8, -10, -5, -5},
		{-11, -15, -12, -20, -8, -10, -5, -5},
	}}
)

// Net coefficients of solid free-standing walls and parapets, by l/h, and with return corners.
var (
	freeWall = table{"EN 1991-1-4 Table 7.9", 'A', []float64{3, 5, 10}, [][10]int8{
		{23, 23, 14, 14, 12, 12, 12, 12},
		{29, 29, 18, 18, 14, 14, 12, 12},
		{34, 34, 21, 21, 17, 17, 12, 12},
	}}
	returnedWall = [4]float64{2.1, 1.8, 1.4, 1.2}
	// freeWallStarts is where each zone begins, in heights from the free end (Figure 7.19).
	freeWallStarts = [4]float64{0, 0.3, 2, 4}
)
