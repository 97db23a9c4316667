package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/spancheck/spancheck/internal/site"
)

func buildCommand() *cobra.Command {
	var single, compiled string
	cmd := &cobra.Command{
		Use:   "build DIR",
		Short: "Write the static site to a folder",
		Long: "Write the static site to a folder, ready for any web host.\n\n" +
			"Files already there are kept unless the site has one of the same name, so\n" +
			"pages that are open on an earlier version go on working.",
		Example: "  spancheck build public/spancheck\n  spancheck build site --single-file spancheck.html",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 || args[0] == "" {
				return errors.New("name one folder to write the site to: spancheck build DIR")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			built, err := site.Own.Build(cmd.Context(), cmd.ErrOrStderr())
			if err != nil {
				return err
			}
			out := cmd.OutOrStdout()
			fmt.Fprintln(out, built.DownloadSummary())
			if err := built.CheckBudget(); err != nil {
				return err
			}
			if err := built.Files.Write(args[0]); err != nil {
				return fmt.Errorf("writing the site: %w", err)
			}
			fmt.Fprintf(out, "Wrote build %s to %s\n", built.Version, args[0])
			if single != "" {
				if err := (site.Files{filepath.Base(single): built.SingleFile()}).Write(filepath.Dir(single)); err != nil {
					return fmt.Errorf("writing the single file: %w", err)
				}
				fmt.Fprintln(out, "Wrote the single file to", single)
			}
			if compiled != "" {
				return built.Compiled.Write(compiled)
			}
			return nil
		},
	}
	cmd.Flags().StringVar(&single, "single-file", "", "also write the whole app as one HTML `FILE`")
	cmd.Flags().StringVar(&compiled, "compiled", "", "also write what a released command carries to `DIR`")
	cmd.Flags().Lookup("compiled").Hidden = true
	return cmd
}
