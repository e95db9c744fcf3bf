package app

import (
	"context"
	"fmt"
	"io"
	"net"
	"runtime/debug"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/roster/roster/cmd/internal/config"
	"github.com/roster/roster/internal/http/server"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/auth/backchannel"
	"github.com/roster/roster/internal/rules/housekeeping"
	"github.com/roster/roster/internal/rules/mail"
	"github.com/roster/roster/internal/rules/outbox"
	"github.com/roster/roster/internal/rules/webhooks"
	"github.com/roster/roster/internal/transfer"
)

// Serve runs the server and its background work until ctx ends. With dev, it uses
// a database of its own, with sample data.
func Serve(ctx context.Context, p *Process, c *config.Config, dev bool) error {
	if dev {
		if err := confineToDevelopment(c); err != nil {
			return err
		}
	}
	SpaceOutCollections(32)
	doors, err := listen(c)
	if err != nil {
		return err
	}
	defer doors.close()
	c.DerivePublicURL(doors.main.Addr().String())
	env, err := Open(ctx, p, c)
	if err != nil {
		return err
	}
	defer env.Store.Close()
	if err := env.Store.MarkServing(ctx); err != nil {
		return fmt.Errorf("%s: %w", c.Database(), err)
	}
	for _, name := range c.Ignored {
		env.Log.Warn("ignoring a variable that is no setting, or whose provider is not in ROSTER_PROVIDERS", "name", name)
	}
	if c.SCIMProvider != "" && env.Provider(c.SCIMProvider) == nil {
		env.Log.Warn("ROSTER_SCIM_PROVIDER is not in ROSTER_PROVIDERS, so provisioned users cannot sign in through it", "name", c.SCIMProvider)
	}
	if c.HasShortPasswords() {
		env.Log.Warn("ROSTER_PASSWORD_MIN_LENGTH is under 8, so users can choose passwords that are easy to guess",
			"length", c.PasswordMinLength)
	}
	var deliveries []outbox.Handler
	if c.CanMail() {
		handler, err := mail.NewHandler(env.Settings)
		if err != nil {
			return err
		}
		deliveries = append(deliveries, handler)
	}
	toWebhooks := webhooks.NewHandler(env)
	var metrics *server.Metrics
	if doors.metrics != nil {
		metrics = server.NewMetrics(env.Store)
		env.Observe, toWebhooks.Observe = metrics.ObserveEvent, metrics.MeasureWebhooks(env)
	}
	worker := outbox.NewWorker(env, append(deliveries, toWebhooks)...)
	logouts := backchannel.NewWorker(env)
	firstSteps, err := prepareFirstRun(ctx, env, dev)
	if err != nil {
		return err
	}
	web := server.New(env, Version(), metrics)
	defer startTracing(ctx, web, env.Log)()
	web.Mount(transfer.Prefix, transfer.Handler(env))
	go debug.FreeOSMemory() // an idle server would never collect what its start has left
	announce(p.Stdout, c, doors, firstSteps)
	if p.Serving != nil {
		p.Serving(env, doors.main.Addr().String())
	}
	return run(ctx, env, web, doors, worker, logouts)
}

func run(ctx context.Context, env *rules.Env, web *server.Server, doors *listeners,
	worker *outbox.Worker, logouts *backchannel.Worker,
) error {
	tasks, ctx := errgroup.WithContext(ctx)
	tasks.Go(func() error { return web.Serve(ctx, doors.main, doors.certificate) })
	tasks.Go(func() error { housekeeping.Run(ctx, env); return nil })
	tasks.Go(func() error { transfer.FinishAbandoned(ctx, env); return nil })
	tasks.Go(func() error { logouts.Run(ctx); return nil })
	if doors.metrics != nil {
		tasks.Go(func() error { return web.ServeMetrics(ctx, doors.metrics) })
	}
	tasks.Go(func() error { worker.Run(ctx); return nil })
	return tasks.Wait()
}

type listeners struct {
	main, metrics net.Listener
	certificate   *server.Certificate
}

func listen(c *config.Config) (_ *listeners, err error) {
	l := &listeners{}
	if c.TLSCert != "" {
		if l.certificate, err = server.LoadCertificate(c.TLSCert, c.TLSKey); err != nil {
			return nil, fmt.Errorf("ROSTER_TLS_CERT and ROSTER_TLS_KEY: %w", err)
		}
	}
	if l.main, err = net.Listen("tcp", c.Listen); err != nil {
		return nil, fmt.Errorf("ROSTER_LISTEN (--listen): %w", err)
	}
	if c.MetricsListen != "" {
		if l.metrics, err = net.Listen("tcp", c.MetricsListen); err != nil {
			l.close()
			return nil, fmt.Errorf("ROSTER_METRICS_LISTEN (--metrics-listen): %w", err)
		}
	}
	return l, nil
}

func (l *listeners) close() {
	l.main.Close()
	if l.metrics != nil {
		l.metrics.Close()
	}
}

// announce is for the person at the terminal. It goes to standard output, apart
// from the log, because the setup link is a secret.
func announce(w io.Writer, c *config.Config, doors *listeners, firstSteps string) {
	var b strings.Builder
	fmt.Fprintf(&b, "Roster %s is listening on %s\n\n", Version(), doors.main.Addr())
	fmt.Fprintf(&b, "  Console   %s/\n  GraphQL   %[1]s/graphql\n", c.PublicURL)
	if c.Playground {
		fmt.Fprintf(&b, "  GraphiQL  %s/playground\n", c.PublicURL)
	}
	if doors.metrics != nil {
		fmt.Fprintf(&b, "  Metrics   http://%s/metrics\n", doors.metrics.Addr())
	}
	fmt.Fprintf(&b, "  Database  %s\n\n", c.Database())
	fmt.Fprint(w, b.String()+firstSteps)
}
