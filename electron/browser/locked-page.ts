/** What a browser gets without this launch's token. */
import { LANGUAGES, phrase } from '#shared/core/phrase';
import { defineProblems } from '#shared/core/result';

export const accessProblem = defineProblems({
  'link-expired': () =>
    phrase(
      'Ten adres jest niepełny albo pochodzi z poprzedniego uruchomienia. Otwórz pełny adres, który Rachuba wypisała przy starcie. Zapisane dane są bezpieczne.',
      'This address is incomplete or comes from an earlier launch. Open the full address that Rachuba printed when it started. Your saved data is safe.',
    ),
});

const { message } = accessProblem('link-expired');

export const LOCKED_PAGE = `<!doctype html>
<html lang="pl">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>Rachuba</title>
<style>
  body { font: 16px/1.5 system-ui, sans-serif; max-width: 34rem; margin: 20vh auto; padding: 0 1rem }
  h1 { color: light-dark(#0b6b61, #5fc9bc) }
</style>
<h1>Rachuba</h1>
${LANGUAGES.map((language) => `<p lang="${language}">${message[language]}</p>`).join('\n')}
</html>
`;
