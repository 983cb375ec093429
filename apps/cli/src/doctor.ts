import { checkGtk } from "@ruiby/backend-gtk";
import { messageOf } from "@ruiby/kernel";

export async function doctor(): Promise<void> {
  try {
    console.log(await checkGtk());
  } catch (error) {
    console.log(messageOf(error));
  }
}
