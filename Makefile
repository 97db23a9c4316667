.PHONY: run site

run:
	go run . serve

site:
	rm -rf dist/site
	go run . build dist/site --single-file dist/spancheck.html
