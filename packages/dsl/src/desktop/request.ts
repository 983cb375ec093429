import { DesktopToken, currentApp, currentWord, messageOf, wordPromise, type Desktop } from "@ruiby/kernel";

/** Asks something of the desktop, and says whether it was done. A refusal is a warning, since the app can go on. */
export function requestOfDesktop(request: (desktop: Desktop) => Promise<void> | undefined): Promise<boolean> {
  const [app, word] = [currentApp(), currentWord()];
  const attempt = async (): Promise<boolean> => {
    try {
      const doing = request(app.get(DesktopToken));
      if (!doing) app.warn(`${word}(): the "${app.backend.name}" backend has no desktop to ask, so nothing happens.`);
      await doing;
      return doing !== undefined;
    } catch (error) {
      app.warn(`${word}(): ${messageOf(error)}`);
      return false;
    }
  };
  return wordPromise(attempt());
}
