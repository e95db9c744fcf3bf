package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/roster/roster/cmd/internal/config"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/transfer"
	"github.com/roster/roster/internal/transfer/format"
)

func (c *cli) importUsers() *cobra.Command {
	cmd := &cobra.Command{
		Use: "import FILE", Short: "Import users, with their passwords", Args: takes(1),
		Long: "Import users from a file, or from standard input if FILE is -. They keep their passwords.\n" +
			"The whole file is checked first, and any problem means that nothing is written.\n" +
			"Users who are there already are left as they are, unless you give --update.",
		Example: "  roster import users.csv --dry-run\n  roster import realm-export.json --from keycloak",
	}
	options, flags := transfer.Options{Hashers: runtime.GOMAXPROCS(0)}, cmd.Flags()
	flags.StringVar(&options.Format, "from", "", "the format: "+strings.Join(format.Names(), ", ")+" (default: detected)")
	flags.BoolVar(&options.DryRun, "dry-run", false, "check the file and say what would happen, but write nothing")
	flags.BoolVar(&options.Update, "update", false, "change the profiles of users who are there already, but never a password")
	flags.BoolVar(&options.SkipInvalid, "skip-invalid", false, "import the valid records, and leave out those with problems")
	flags.StringVar(&options.Encoding, "encoding", "", "the encoding, such as windows-1250 (default: detected)")
	flags.StringVar(&options.DateOrder, "date-order", "", "the date order of 01/02/2024: dmy or mdy (default: as the file's other dates show)")
	flags.StringVar(&options.TimeZone, "time-zone", "", "the time zone of times without an offset, such as Europe/Berlin (default: UTC)")
	fileLimit := flags.Uint32("max-file-size", format.MaxFileSize>>20, "the limit for the file, in MiB")
	recordLimit := flags.Uint16("max-record-size", format.MaxRecordSize>>20, "the limit for one user's row or JSON, in MiB")
	return c.configured(cmd, func(ctx context.Context, cfg *config.Config, args []string) error {
		if *fileLimit == 0 || *recordLimit == 0 {
			return errors.New("--max-file-size and --max-record-size must be 1 or more")
		}
		options.MaxFileSize, options.MaxRecordSize = int64(*fileLimit)<<20, int(*recordLimit)<<20
		if _, err := os.Stat(args[0]); err != nil && args[0] != "-" {
			return fmt.Errorf("cannot read %s: %w", args[0], errors.Unwrap(err))
		}
		// A dry run leaves nothing behind, not even an empty database.
		if missing := requireDatabase(cfg) != nil; missing && options.DryRun {
			dir, err := os.MkdirTemp("", "roster-dry-run-")
			if err != nil {
				return err
			}
			defer os.RemoveAll(dir)
			c.notef("There is no database at %s, so the file is checked against an empty one.\n", cfg.DatabaseURL)
			cfg.DatabaseURL = filepath.Join(dir, "roster.db")
		} else if missing {
			c.notef("Creating the database %s.\n", cfg.DatabaseURL)
		}
		return c.operate(ctx, cfg, args, func(ctx context.Context, env *rules.Env, args []string) error {
			return c.runImport(ctx, env, args[0], options)
		})
	})
}

func (c *cli) runImport(ctx context.Context, env *rules.Env, path string, options transfer.Options) error {
	bar := c.newProgress()
	options.OnProgress = bar.show
	options.OnProblem = func(p format.Problem) {
		bar.clear()
		c.notef("%s\n", p)
	}
	report, err := c.importFrom(ctx, env, path, options)
	bar.clear()
	if len(report.Ignored) > 0 {
		c.notef("Ignored: %s\n", strings.Join(report.Ignored, ", "))
	}
	for _, note := range report.Notes {
		c.notef("Note: %s\n", note)
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return errors.New("interrupted; an import is written whole or not at all, so it is safe to run it again")
	case err != nil:
		return fmt.Errorf("%w\nNothing was written", err)
	case report.ProblemCount > 0 && !options.SkipInvalid:
		return fmt.Errorf("%s in %s, so nothing was written; correct the file, or give --skip-invalid to import the rest",
			count(report.ProblemCount, "problem"), count(report.Invalid, "record"))
	}
	c.printf("%s\n", summarize(report))
	return nil
}

func (c *cli) importFrom(ctx context.Context, env *rules.Env, path string, options transfer.Options) (*transfer.Report, error) {
	if path == "-" {
		return transfer.ImportStream(ctx, env, c.Stdin, options)
	}
	if info, err := os.Stat(path); err != nil || info.Mode()&os.ModeNamedPipe == 0 {
		return transfer.Import(ctx, env, path, options)
	}
	pipe, err := os.Open(path)
	if err != nil {
		return &transfer.Report{}, err
	}
	defer pipe.Close()
	return transfer.ImportStream(ctx, env, pipe, options)
}

func summarize(r *transfer.Report) string {
	created, updated, skipped := "Created", "Updated", "Skipped"
	if r.DryRun {
		created, updated, skipped = "Would create", "Would update", "Would skip"
	}
	lines := []string{fmt.Sprintf("%s %s from the %s file.", created, count(r.Created, "user"), r.Format)}
	add := func(n int, sentence, noun string) {
		if n > 0 {
			lines = append(lines, fmt.Sprintf(sentence, count(n, noun)))
		}
	}
	add(r.GroupsCreated, created+" %s.", "group")
	add(r.Updated, updated+" %s.", "user")
	add(r.Admins, "New admins and owners: %s.", "user")
	add(r.Unchanged, "Already in Roster and unchanged: %s.", "user")
	add(r.Invalid, skipped+" %s with problems.", "record")
	if r.DryRun {
		lines = append(lines, "This was a dry run, so nothing was written.")
	}
	return strings.Join(lines, "\n")
}

func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
