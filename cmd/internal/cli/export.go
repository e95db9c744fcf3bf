package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/transfer"
	"github.com/roster/roster/internal/transfer/format"
)

func (c *cli) exportUsers() *cobra.Command {
	cmd := &cobra.Command{
		Use: "export", Short: "Export users as CSV or JSONL", Args: takes(0),
		Long: "Export users, oldest first. CSV is for spreadsheets. JSONL also holds groups, wallets and ledgers\n" +
			"in full, and imports into another Roster as the same users. Neither holds sessions, keys or\n" +
			"second factors; `roster backup` and `roster copy` do.",
		Example: "  roster export --format csv --role admin,owner\n  roster export --with-hashes --output users.jsonl",
	}
	var options transfer.ExportOptions
	flags := cmd.Flags()
	flags.StringVar(&options.Format, "format", "",
		"csv or jsonl (default: csv for an output named *.csv, otherwise jsonl)")
	flags.BoolVar(&options.Hashes, "with-hashes", false, "include password hashes, so that people keep their passwords")
	output := flags.StringP("output", "o", "", "a new file to write (default: standard output)")
	filterJSON := flags.String("filter", "", `a UserFilter of the GraphQL API in JSON, such as {"emailVerified": false}`)
	readFilter := filterFlags(cmd)
	return c.operating(cmd, func(ctx context.Context, env *rules.Env, _ []string) (err error) {
		if options.Filter, err = readFilter(); err != nil {
			return err
		}
		if also, err := transfer.ParseFilter([]byte(*filterJSON)); err != nil {
			return err
		} else if also != nil {
			options.Filter.And = []*db.UserFilter{also}
		}
		if options.Format = strings.ToLower(options.Format); options.Format == "" {
			options.Format = format.JSONL
			if strings.EqualFold(filepath.Ext(*output), ".csv") {
				options.Format = format.CSV
			}
		}
		var exported int
		export := func(w io.Writer) (err error) {
			exported, err = transfer.Export(ctx, env, w, options)
			return err
		}
		if *output == "" || *output == "-" {
			err = export(c.Stdout)
		} else {
			options.BOM = true // for Excel; a pipe is better off without
			err = createWhole(*output, func(file *os.File) error { return export(file) })
		}
		if err != nil {
			return err
		}
		if options.Hashes {
			c.notef("Exported %s with password hashes. Keep the export private.\n", count(exported, "user"))
		} else {
			c.notef("Exported %s without passwords; --with-hashes includes them.\n", count(exported, "user"))
		}
		return nil
	})
}

// createWhole makes a file that only its owner can read, and that has its name
// only once it is complete. It replaces nothing.
func createWhole(path string, fill func(*os.File) error) error {
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		if err == nil {
			err = fmt.Errorf("%s exists already; give another name, or remove it first", path)
		}
		return err
	}
	draft, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*.partial")
	if err != nil {
		return fmt.Errorf("cannot create %s: %w", path, errors.Unwrap(err))
	}
	defer os.Remove(draft.Name())
	if err := errors.Join(fill(draft), draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}
