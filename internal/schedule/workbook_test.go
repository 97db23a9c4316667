package schedule

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/spancheck/spancheck/internal/schedule/wire"
)

func libreOffice(t *testing.T) string {
	t.Helper()
	data, err := os.ReadFile("testdata/libreoffice.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// The merged cell gives both its rows a factor of 2: 2 × 0.8 × 1.2 / 2.
var north = []float64{utilisationA, utilisationB, utilisationA, 0.96, 0.96}

func TestWorkbookSavedByLibreOffice(t *testing.T) {
	s := load(t, libreOffice(t), wire.Options{})
	wantUtilisations(t, s, append(north[:5:5], bad, bad, bad, bad, bad)...)
	if r := s.Row(0); r.Name != "Stěna & štít" || r.Number != 4 || r.Sheet != "North" {
		t.Errorf("got %+v", r)
	}
	wantText(t, s.Row(5).Error, `sheet "South", row 2, column K "gamma_q"`, "#DIV/0!")
	wantText(t, s.Row(6).Error, "2024-05-01", "date")
	wantText(t, s.Row(7).Error, "column E", "80%", "percentage")
	wantText(t, s.Row(8).Error, "column L", "more cells than the header")
	wantText(t, s.Row(9).Error, "TRUE")
	wantText(t, notesOf(s), `not checked: "Cover"`, `Hidden sheets were not checked: "Old"`, "The header is row 3")
	if diff := cmp.Diff([]string{"Cover", "North", "South", "Old"}, s.Summary().Sheets); diff != "" {
		t.Error(diff)
	}
}

func TestChoosingASheet(t *testing.T) {
	file := libreOffice(t)
	wantUtilisations(t, load(t, file, wire.Options{Sheet: "north"}), north...)
	wantUtilisations(t, load(t, file, wire.Options{Sheet: "Old"}), 1.5*5*6/2)
	wantRefusal(t, file, wire.Options{Sheet: "East"}, `no sheet "East"`, `"North"`)
}

// workbook packs one worksheet by hand, as programs other than spreadsheets do.
func workbook(t testing.TB, settings, worksheet string, extra ...*zip.FileHeader) string {
	t.Helper()
	const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	link := func(kind, target string) string {
		return `<Relationship Id="` + kind + `" Type="` + relations + "/" + kind + `" Target="` + target + `"/>`
	}
	links := func(all string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` + all + `</Relationships>`
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, content := range map[string]string{
		"_rels/.rels":                links(link("officeDocument", "xl/workbook.xml")),
		"xl/_rels/workbook.xml.rels": links(link("worksheet", "/xl/data.xml") + link("sharedStrings", "text.xml")),
		"xl/workbook.xml": `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="` + relations +
			`"><sheets><sheet name="S" sheetId="1" r:id="worksheet"/></sheets>` + settings + `</workbook>`,
		"xl/text.xml": `<sst><si/><si><r><t>spac</t></r><r><t>ing_mm</t></r><rPh><t>no</t></rPh></si></sst>`,
		"xl/data.xml": worksheet,
	} {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	for _, h := range extra {
		if _, err := archive.CreateRaw(h); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func spacings(cells ...string) string {
	return `<x:worksheet><x:sheetData><x:row><x:c t='s'><x:v>1</x:v></x:c></x:row><row>` +
		strings.Join(cells, "</row><row>") + `</row></x:sheetData></x:worksheet>`
}

func TestWorkbookCells(t *testing.T) {
	s := load(t, workbook(t, "", spacings(
		`<c><v>1.2E3</v></c>`,
		`<c t="inlineStr"><is><t><![CDATA[12]]><!-- > -->&#48;_x0030_</t></is></c>`,
		`<c><f>A2</f><v>1200</v></c>`,
		`<c><f>A2</f></c>`,
		`<c><f>A2</f><v/></c>`,
		`<c t="str"><f>A2</f></c>`,
		`<c t="e"><v>#REF!</v></c>`,
		`<c t="d"><v>2024-05-01</v></c>`,
		// A true number beside it says nothing of the decimal mark of text.
		`<c t="str"><v>1,200</v></c>`, `<c><v>1200.0</v></c>`,
	)), onWall())
	a := utilisationA
	wantUtilisations(t, s, a, a, a, bad, bad, bad, bad, bad, bad, a)
	wantText(t, s.Row(3).Error, "row 5", `the formula "=A2" has no saved value`)
}

func TestZerosOfAWorkbookThatWasNeverCalculated(t *testing.T) {
	file := workbook(t, `<calcPr fullCalcOnLoad="1"/>`, spacings(`<c><f>600*2</f><v>0</v></c>`))
	wantText(t, load(t, file, onWall()).Row(0).Error, "no saved value")
}

func TestWorkbooksThatAreRefused(t *testing.T) {
	good := spacings(`<c><v>1200</v></c>`, `<c><v>6000</v></c>`)
	wantRefusal(t, workbook(t, "", good[:strings.LastIndex(good, "<row>")]), onWall(), "damaged")
	wantRefusal(t, workbook(t, "", spacings(`<c t="s"><v>9</v></c>`)), onWall(), "damaged")
	wantRefusal(t, workbook(t, "", spacings(`<c r="XFD2"><v>9</v></c>`)), onWall(), "1,000 columns")
	wantRefusal(t, workbook(t, "", good, &zip.FileHeader{Name: "big", UncompressedSize64: 401 << 20}), onWall(), "400 MB")
	wantRefusal(t, "PK\x05\x06"+strings.Repeat("\x00", 18), onWall(), "not an .xlsx workbook")
}

func TestReadTable(t *testing.T) {
	for file, want := range map[string][][]string{
		"Profiles\n\nname;ix\n007;1.200\n1.20;1,2e3\nx;1,234\ny;2,5": {
			{"Profiles"}, {}, {"name", "ix"}, {"007", "1.200"}, {"1.20", "1200"}, {"x", "1,234"}, {"y", "2.5"},
		},
		"name;ix\na;1.200\nb;1,234\nc;1 200,5":                               {{"name", "ix"}, {"a", "1200"}, {"b", "1.2340"}, {"c", "1200.5"}},
		"name\tix\na\t1,200":                                                 {{"name", "ix"}, {"a", "1,200"}},
		workbook(t, "", spacings(`<c><v>1.234</v></c>`, `<c><f>A2</f></c>`)): {{"spacing_mm"}, {"1.2340"}, {"=A2"}},
	} {
		got, err := ReadTable([]byte(file), wire.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(want, got.Rows); diff != "" {
			t.Error(diff)
		}
	}
}
