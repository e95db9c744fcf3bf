package format

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/text/encoding"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
	"github.com/roster/roster/internal/transfer/format/internal/spell"
)

// The names of the formats. CSV and JSONL can also be written.
const (
	CSV      = "csv"
	JSONL    = "jsonl"
	MCPHub   = "mcphub"
	LNbits   = "lnbits"
	Keycloak = "keycloak"
	Django   = "django"
	Auth0    = "auth0"
)

// Names lists the formats that can be read.
func Names() []string { return []string{CSV, JSONL, MCPHub, LNbits, Keycloak, Django, Auth0} }

// The default limits, in bytes. A record is a CSV row or one user's JSON, which may hold one value
// for every 8 bytes of the limit; the default has room for some 25,000 ledger entries.
const (
	MaxFileSize   = 4 << 30
	MaxRecordSize = 4 << 20
)

// Options settle what a file leaves open. The zero value detects and uses the defaults. Messages
// call them "the format", "the encoding", "the date order" and "the time zone".
type Options struct {
	Format string
	// Encoding is a WHATWG name, such as windows-1250. A byte-order mark overrides it.
	Encoding string
	// DateOrder is "dmy" or "mdy". Without it, the file's unambiguous dates decide.
	DateOrder string
	// Zone is that of times without an offset; nil means UTC.
	Zone          *time.Location
	MaxFileSize   int64
	MaxRecordSize int
}

// File is an open file of users. Only Progress and Offset may be called during a Read from another
// goroutine.
type File struct {
	file    *os.File
	info    os.FileInfo
	options Options
	charset spell.Charset
	wrapped bool // the users are in the "users" array of an object
	order   spell.Order
	// surveyed is true once the file's dates have been searched for their order.
	surveyed bool
	// groups are those of a Django dump, by primary key.
	groups   map[string]string
	ignored  []string
	notes    []string
	progress atomic.Int64
}

// Open opens a regular file and works out how to read it. A fault in the file or the options is a
// [Problem]; any other error comes from the system.
func Open(ctx context.Context, path string, options Options) (*File, error) {
	f := &File{options: options}
	f.options.Format = strings.ToLower(options.Format)
	f.options.MaxRecordSize = cmp.Or(options.MaxRecordSize, MaxRecordSize)
	if f.options.Format != "" && !slices.Contains(Names(), f.options.Format) {
		return nil, refuse("the format %q is unknown; use one of %s", options.Format, strings.Join(Names(), ", "))
	}
	var known bool
	f.order, known = map[string]spell.Order{"": 0, "dmy": spell.DayFirst, "mdy": spell.MonthFirst}[strings.ToLower(options.DateOrder)]
	if !known {
		return nil, refuse("the date order %q is unknown; use dmy or mdy", options.DateOrder)
	}
	// Opening a pipe would block, so look first.
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	switch limit := cmp.Or(options.MaxFileSize, MaxFileSize); {
	case !info.Mode().IsRegular():
		return nil, refuse("this is not a regular file; an import reads its file twice, so save the data to one first")
	case info.Size() == 0:
		return nil, refuse("the file is empty")
	case info.Size() > limit:
		return nil, refuse("the file has %d bytes, and the limit is %d; split it", info.Size(), limit)
	}
	if f.file, err = os.Open(path); err != nil {
		return nil, err
	}
	f.info = info
	if err := f.detect(ctx); err != nil {
		f.file.Close()
		return nil, err
	}
	return f, nil
}

// Close releases the file.
func (f *File) Close() error { return f.file.Close() }

// Format is the name of the format, as given or detected.
func (f *File) Format() string { return f.options.Format }

// Ignored names the columns and keys that reading has passed over, up to 100, safe to print.
func (f *File) Ignored() []string { return slices.Clone(f.ignored) }

// Notes says in sentences what reading has assumed or left out. Show them to the operator.
func (f *File) Notes() []string { return slices.Clone(f.notes) }

// Progress is how much of the current Read is done, from 0 to 1.
func (f *File) Progress() float64 { return float64(f.progress.Load()) / float64(f.info.Size()) }

// Offset is about how many bytes the current Read has taken in.
func (f *File) Offset() int64 { return f.progress.Load() }

// Read calls visit for each item from the start of the file; visit may keep the item. It stops at
// visit's error or the context's, and returns it. It returns a [Problem] if the rest of the file
// cannot be read, or if the file has changed since Open, so commit only after it returns nil.
func (f *File) Read(ctx context.Context, visit func(Item) error) error {
	f.progress.Store(0)
	if err := (&reader{File: f, ctx: ctx, visit: visit, counted: true}).read(); err != nil {
		return err
	}
	now, err := f.file.Stat()
	if err != nil {
		return err
	}
	if now.Size() != f.info.Size() || !now.ModTime().Equal(f.info.ModTime()) {
		return refuse("the file changed while it was read; import a copy that nothing writes to")
	}
	f.progress.Store(f.info.Size())
	return nil
}

// notText are the starts of files that people take for CSV or JSON.
var notText = map[string]string{
	"PK\x03\x04":       "this is a ZIP archive or an Excel workbook; unpack it, or save the sheet as CSV",
	"\xD0\xCF\x11\xE0": "this is an Excel workbook; save the sheet as CSV",
	"\x1F\x8B":         "this file is compressed with gzip; unpack it first",
	"-----BEGIN PGP":   "this file is encrypted with PGP; decrypt it first",
}

func (f *File) detect(ctx context.Context) error {
	head := make([]byte, 16)
	if _, err := f.file.ReadAt(head, 0); err != nil && err != io.EOF {
		return err
	}
	for start, message := range notText {
		if bytes.HasPrefix(head, []byte(start)) {
			return Problem{Message: message}
		}
	}
	switch sqlite, named := string(head) == "SQLite format 3\x00", f.options.Format; {
	case sqlite && (named == "" || named == LNbits):
		f.options.Format = LNbits
		return nil
	case sqlite:
		return refuse("this is a SQLite database, not %s; leave the format out, or set it to lnbits", named)
	case named == LNbits:
		return refuse("this is not a SQLite database; give LNbits's database.sqlite3")
	}
	var named encoding.Encoding
	var err error
	if f.options.Encoding != "" {
		if named, err = spell.Named(f.options.Encoding); err != nil {
			return Problem{Message: err.Error()}
		}
	}
	f.charset, err = spell.Detect(f.source(ctx, false), named, f.options.MaxRecordSize)
	if errors.Is(err, spell.ErrCodePage) {
		return Problem{Message: err.Error()}
	} else if err != nil {
		return err
	}
	if f.charset.Assumed {
		f.note("The file is not UTF-8 and was read as Windows-1252. If accented letters look wrong, set the encoding.")
	}
	if f.options.Format == CSV {
		return nil
	}
	return f.detectJSON(f.scanner(ctx, false))
}

// source reads the file's bytes from their start, apart from any other reading.
func (f *File) source(ctx context.Context, counted bool) io.Reader {
	section := io.NewSectionReader(f.file, f.charset.Skip, f.info.Size()-f.charset.Skip)
	return readFunc(func(p []byte) (int, error) {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		n, err := section.Read(p)
		if counted {
			f.progress.Add(int64(n))
		}
		return n, err
	})
}

func (f *File) scanner(ctx context.Context, counted bool) *scan.Scanner {
	text := f.source(ctx, counted)
	if f.charset.Encoding != nil {
		text = f.charset.Encoding.NewDecoder().Reader(text)
	}
	return scan.New(text, f.options.MaxRecordSize)
}

type readFunc func([]byte) (int, error)

func (f readFunc) Read(p []byte) (int, error) { return f(p) }

func refuse(format string, args ...any) error { return Problem{Message: fmt.Sprintf(format, args...)} }
