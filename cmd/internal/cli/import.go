package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/roster/roster/cmd/internal/app"
	"github.com/roster/roster/cmd/internal/config"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/transfer"
	"github.com/roster/roster/internal/transfer/format"
)

func (c *cli) importUsers() *cobra.Command {
	cmd := &cobra.Command{
		Use: "import FILE...", Short: "Import users, with their passwords",
		Long: "Import users from a file, or from standard input if FILE is -. They keep their passwords.\n" +
			"The whole file is checked first, and any problem means that nothing is written.\n" +
			"Existing users are left as they are, unless you give --update.\n" +
			"If one export has several files, such as Auth0's profiles and hashes, give them all.",
		Example: "  roster import users.csv --dry-run\n  roster import profiles.ndjson hashes.ndjson\n" +
			"  roster import users.json --firebase-hash-config hash-config.txt",
		Args: func(cmd *cobra.Command, args []string) error {
			if slices.Contains(args, "true") || slices.Contains(args, "false") {
				return takes(1)(cmd, args)
			}
			return takes(max(len(args), 1))(cmd, args)
		},
	}
	options, flags := transfer.Options{Hashers: runtime.GOMAXPROCS(0)}, cmd.Flags()
	flags.StringVar(&options.Format, "from", "",
		"the format: "+strings.Join(format.Names(), ", ")+" (default: detected)")
	flags.BoolVar(&options.DryRun, "dry-run", false, "check the file and say what would happen, but write nothing")
	flags.BoolVar(&options.Update, "update", false,
		"also change the profiles of existing users, but never their passwords")
	flags.BoolVar(&options.SkipInvalid, "skip-invalid", false,
		"import the valid records, and leave out those with problems")
	flags.StringVar(&options.Encoding, "encoding", "", "the encoding, such as windows-1250 (default: detected)")
	flags.StringVar(&options.DateOrder, "date-order", "",
		"the date order of 01/02/2024: dmy or mdy (default: as the file's other dates show)")
	flags.StringVar(&options.TimeZone, "time-zone", "",
		"the time zone of times without an offset, such as Europe/Berlin (default: UTC)")
	flags.BoolVar(&options.DropUnusableHashes, "drop-unusable-hashes", false,
		"import users whose hash cannot be checked, without a password")
	firebaseConfig := flags.String("firebase-hash-config", "",
		"a file with the password hash parameters (hash_config) from the Firebase console")
	fileLimit := flags.Uint32("max-file-size", format.MaxFileSize>>20, "the limit for the file, in MiB")
	recordLimit := flags.Uint16("max-record-size", format.MaxRecordSize>>20,
		"the limit for one user's row or JSON, in MiB")
	return c.configured(cmd, func(ctx context.Context, cfg *config.Config, args []string) error {
		if *fileLimit == 0 || *recordLimit == 0 {
			return errors.New("--max-file-size and --max-record-size must be 1 or more")
		}
		options.MaxFileSize, options.MaxRecordSize = int64(*fileLimit)<<20, int(*recordLimit)<<20
		if *firebaseConfig != "" {
			text, err := os.ReadFile(*firebaseConfig)
			if err != nil { // its text could be the parameters, given in place of a name
				return fmt.Errorf("cannot read the file that --firebase-hash-config names: %w", errors.Unwrap(err))
			}
			options.FirebaseHashConfig = string(text)
		}
		app.SpaceOutCollections(16)
		spool := &transfer.Spool{Limit: options.MaxFileSize}
		defer spool.Close()
		inputs, err := c.openInputs(args, spool)
		if err != nil {
			return err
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
		return c.operate(ctx, cfg, args, func(ctx context.Context, env *rules.Env, _ []string) error {
			return c.runImport(ctx, env, inputs, options)
		})
	})
}

// maxHeldProblems is how many problems wait, so that the warnings can be printed above them.
const maxHeldProblems = 10_000

func (c *cli) runImport(ctx context.Context, env *rules.Env, inputs []format.Input, options transfer.Options) error {
	bar := c.newProgress()
	var held []format.Problem
	printHeld := func() {
		bar.clear()
		for _, problem := range held {
			c.notef("%s\n", problem)
		}
		held = nil
	}
	options.OnProgress = bar.show
	options.OnProblem = func(p format.Problem) {
		if held = append(held, p); len(held) == maxHeldProblems {
			printHeld()
		}
	}
	report, err := transfer.Import(ctx, env, inputs, options)
	bar.clear()
	for _, warning := range report.Warnings {
		c.notef("Warning: %s\n", warning)
	}
	printHeld()
	if report.DryRun && len(report.Mapping) > 0 {
		var pairs []string
		for _, m := range report.Mapping {
			pairs = append(pairs, m.From+" as "+m.To)
		}
		c.notef("Read: %s\n", strings.Join(pairs, ", "))
	}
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
		return fmt.Errorf("%s in %s, so nothing was written; correct the file, "+
			"or give --skip-invalid to import the rest",
			count(report.ProblemCount, "problem"), count(report.Invalid, "record"))
	}
	c.printf("%s\n", summarize(report))
	return nil
}

// openInputs copies standard input and pipes to the spool, since an import reads its files more than once.
func (c *cli) openInputs(paths []string, spool *transfer.Spool) ([]format.Input, error) {
	inputs := make([]format.Input, len(paths))
	for i, path := range paths {
		info, err := os.Stat(path)
		switch {
		case path == "-":
			inputs[i], err = spool.Add("standard input", c.Stdin)
		case err != nil:
			err = fmt.Errorf("cannot read %s: %w", path, errors.Unwrap(err))
		case info.Mode()&os.ModeNamedPipe != 0:
			var pipe *os.File
			if pipe, err = os.Open(path); err == nil {
				inputs[i], err = spool.Add(path, pipe)
				pipe.Close()
			}
		default:
			inputs[i] = format.Input{Path: path, Name: filepath.Base(path)}
		}
		if err != nil {
			return nil, err
		}
	}
	return inputs, nil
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
	add(r.HashesDropped, "Left without a password, as their hash cannot be checked: %s.", "user")
	if ways := r.WaysIn; ways != (transfer.WaysIn{}) {
		lines = append(lines, fmt.Sprintf(
			"Ways in for %s: %d with their old password, %d more through SSO, %d with no way in.",
			count(ways.Password+ways.SSO+ways.None, "new active user"), ways.Password, ways.SSO, ways.None))
	}
	if r.WaysIn.None > 0 {
		lines = append(lines, "To invite those: roster user invite --no-way-in (add --mail to send the links).")
	}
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
