import { ApiError, noteStatus, type Schema } from '../api/client';
import type { DroppedFile } from './dropped';

export type Fields = Record<string, string | number | boolean | null | undefined>;

interface Parcel {
  files: readonly DroppedFile[];
  fields: Fields;
}

interface Sending {
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
}

function formData({ files, fields }: Parcel): FormData {
  const form = new FormData();
  for (const { file, path } of files) form.append('file', file, path);
  for (const [name, value] of Object.entries(fields)) {
    if (value != null && value !== '') form.append(name, String(value));
  }
  return form;
}

/** Uses XMLHttpRequest, because fetch cannot report how much has been sent. */
function post<Answer>(url: string, parcel: Parcel, { onProgress, signal }: Sending): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    // A refused file is an outcome like any other, and not an error of the request.
    request.setRequestHeader('Prefer', 'handling=lenient');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(total ? loaded / total : 0);
    request.onabort = () => reject(new Error('The upload was stopped.'));
    request.onload = request.onerror = () => {
      noteStatus(request.status);
      if (request.status >= 200 && request.status < 300) resolve(request.response);
      else reject(new ApiError(request.status, request.response));
    };
    signal?.addEventListener('abort', () => request.abort(), { once: true });
    request.send(formData(parcel));
  });
}

export function sendUpload(stackId: number, parcel: Parcel, sending: Sending): Promise<Schema<'UploadResult'>> {
  return post(`/api/stacks/${stackId}/measurements`, parcel, sending);
}

export function sendPreview(stackId: number, parcel: Parcel, signal: AbortSignal): Promise<Schema<'FilePreview'>> {
  return post(`/api/stacks/${stackId}/upload-preview`, parcel, { signal });
}

export function sendConditionTable(
  stackId: number,
  parcel: Parcel,
  dateOrder: Schema<'DateOrder'> | null,
): Promise<Schema<'ConditionChanges'>> {
  return post(`/api/stacks/${stackId}/conditions/from-table${dateOrder ? `?dateOrder=${dateOrder}` : ''}`, parcel, {});
}
