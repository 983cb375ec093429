export const HELP: string = `Usage:
  ruiby [options] CODE... [-- ARGS...]   run code as the body of a window
  ruiby [--watch] [--web] app.ts [ARGS...]   run a TypeScript or JavaScript app; --watch reloads it on save
  ruiby shot app.ts [options] [-- ARGS...]   save a picture of an app, with no display
  ruiby new DIR                          make a project, with a test and a CI workflow
  ruiby pack [DIR] -o OUT [-format folder|tar|deb] [--web]   make an app that runs with no Node and no npm
  ruiby demo                             show every word
  ruiby sketchi [FILE]                   edit with a live preview
  ruiby icons [SEARCH]                   browse the icons
  ruiby doctor                           say what is missing, and how to install it
  ruiby --help | --version

Options take one dash or two.
  --web                 for CODE, an app, demo, sketchi and icons: open it in a browser, with no GTK or display
                        for pack: include the web backend
  -width N, -height N   the size of the window's body
  -title TEXT           for CODE: the window's title
  -timeout SECONDS      for CODE: give up, with status 5
  -plugin MODULE        for CODE: add the words of a file or package; may be repeated
  -o FILE               for shot: the PNG to write; by default the app's name with .png
  -theme light|dark, -scale N, -wait MS   for shot: colours, density, and time to let pass first
  -look gtk-4.8|gtk-4.14|gtk-4.18         for shot: the version of GTK to predict
  -clock real           for shot: wait in real time, for threads and sockets

CODE has every word in scope, and args, print(...) and exit(code). ~text~ is a quoted string.
  ruiby 'button(~Continue ?~, () => exit(0))'

Exit status: what exit() was given; 1 if the window was closed; 2 for bad usage or bad code;
3 if GTK or a display is missing, or the port of --web is taken; 5 on time-out.
`;
