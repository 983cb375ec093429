// Copies files to the machine where the app runs.

async function post(token: string, path: string, file: Blob | undefined): Promise<void> {
  const query = new URLSearchParams({ path, ...(!file && { folder: "" }) });
  const response = await fetch(`upload/${token}?${query}`, { method: "POST", body: file });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
}

async function copy(token: string, folder: string, entry: FileSystemEntry | File): Promise<void> {
  const path = folder + entry.name;
  if (entry instanceof File) return post(token, path, entry);
  if (entry.isFile) return post(token, path, await new Promise((entry as FileSystemFileEntry).file.bind(entry)));
  await post(token, path, undefined);
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A reader gives a folder's entries some at a time.
  const next = (): Promise<FileSystemEntry[]> => new Promise(reader.readEntries.bind(reader));
  for (let batch = await next(); batch.length > 0; batch = await next())
    for (const inner of batch) await copy(token, `${path}/`, inner);
}

/** Gives the token by which the app finds the copies. */
export async function uploadEntries(entries: readonly (FileSystemEntry | File)[]): Promise<string> {
  const token = crypto.randomUUID();
  for (const entry of entries) await copy(token, "", entry);
  return token;
}
