package spell

import (
	"testing"
	"time"
)

var times = map[string]string{
	"2024-02-01T09:30:00.1234567+01:00": "2024-02-01T08:30:00.123456Z",
	"2024-02-01 09:30:00 +0100 UTC":     "2024-02-01T08:30:00Z",
	"Thu, 01 Feb 2024 09:30:00 GMT":     "2024-02-01T09:30:00Z",
	"February 1, 2024 at 12:05\u202fPM": "2024-02-01T12:05:00Z",
	"1-Feb-24":                          "2024-02-01T00:00:00Z",
	"45323.395833":                      "2024-02-01T09:30:00Z",
	"1706779800500":                     "2024-02-01T09:30:00.5Z",
	"20240201":                          "2024-02-01T00:00:00Z",
	"2/2/2024":                          "2024-02-02T00:00:00Z",
	"2024-02-30":                        "",
	"2024-02-01 13:00 PM":               "",
	"2024-02-01 09:30 EST":              "",
	"24-01-31":                          "",
	"2024":                              "",
	"1.70678E+12":                       "",
	"9999-12-31T23:00:00-05:00":         "",
}

func TestTimesAreReadRightOrRefused(t *testing.T) {
	for text, want := range times {
		got, _, err := Time(text, 0, time.UTC)
		if (err != nil) != (want == "") || err == nil && got.Format(time.RFC3339Nano) != want {
			t.Errorf("Time(%q) = %v, %v; want %q", text, got, err, want)
		}
	}
}

func TestNumbersAreWholeOrRefused(t *testing.T) {
	for text, want := range map[string]int64{"12.0": 12, "1.5E+03": 1500, "１２": 12, "010": 10, "010.0": 10, "-3": -3} {
		if got, err := Int(text); got != want || err != nil {
			t.Errorf("Int(%q) = %d, %v", text, got, err)
		}
	}
	for _, text := range []string{"1.5", "1.000", "1,000", "1e19", "0x10", "NaN", "1e999999999"} {
		if got, err := Int(text); err == nil {
			t.Errorf("Int(%q) = %d", text, got)
		}
	}
}

func FuzzATimeThatIsReadCanBeWritten(f *testing.F) {
	for text := range times {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if first, _, err := Time(text, DayFirst, time.UTC); err == nil {
			if again, _, err := Time(first.Format(time.RFC3339Nano), 0, time.UTC); err != nil || !again.Equal(first) {
				t.Fatalf("%v became %v: %v", first, again, err)
			}
		}
	})
}
