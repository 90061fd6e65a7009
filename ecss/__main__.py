from ecss.cli import main

raise SystemExit(main())
